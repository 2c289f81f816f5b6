import { patternOf } from '../../../expressions/scope.js';
import { ownChild } from '../../../expressions/values.js';
import type { Finding } from '../../../messages/finding.js';
import type { Model } from '../../../model/access.js';
import { clone, hasParts, isBlank, isRecord } from '../../../model/compare.js';
import { joinPath, type Segment } from '../../../model/path.js';
import type { LogicField, Target } from '../../logic/logic-field.js';
import type { WorkMeter } from '../../logic/work-meter.js';
import { catalogueFinding } from '../catalogue-finding.js';
import { flatten } from '../flatten.js';
import { keyOfStep, moveToStep, stepOfKey } from '../key-steps.js';
import { isFixed } from '../schema-traits.js';
import type { Schema } from '../schema.js';
import { applyBranches, asChecked, hasBranches } from './applying-branches.js';
import { EXPRESSION_KEYWORDS, holdsLogic, logicOf } from './keywords.js';
import { partSchema } from './part-schemas.js';

interface Visit {
  schema: Schema;
  value: unknown;
  /** The value as the check will see it, which decides the branches. Few schemas need that, so it is a function. */
  checked(): unknown;
  path: string;
  /** With `*` for every row. */
  steps: Segment[];
  parent?: Visit;
  /** The lists of members of the groups around it. */
  groups: string[][];
}

const isGroup = (flat: Schema): boolean => flat.type === 'object';

/** Whether an object that is not there would hold another such object, and so on for ever. */
function isEndless(visit: Visit, { properties = {} }: Schema): boolean {
  const parts = Object.values(properties);
  for (let each: Visit | undefined = visit; each; each = each.parent) if (parts.includes(each.schema)) return true;
  return false;
}

/** The check gives a required key its default, so expressions must see that too. */
function fillDefaults({ required = [] }: Schema, group: Model, schemaOf: (key: string) => Schema | undefined): void {
  for (const key of required) {
    if (key === '__proto__' || Object.hasOwn(group, key) || Object.hasOwn(group, stepOfKey(key))) continue;
    const flat = flatten(schemaOf(key) ?? {});
    const value = isFixed(flat) ? flat.const : flat.default;
    if (value !== undefined) group[key] = clone(value);
  }
}

/** Goes through a model beside its schema, to find where logic applies. Its copy is left as a form would hold it. */
export class Survey {
  readonly model: Model;
  readonly fields: LogicField[] = [];
  /** What the branches made of each schema that has any, in the order in which they were met. */
  readonly branched: Schema[] = [];
  /** For what is no list or no object where logic needs one, and the schema names no type that would refuse it. */
  readonly wrongShapes: Finding[] = [];
  /** The copy has keys that are spelled as steps. */
  hasSpelledKeys = false;
  readonly #meter: WorkMeter;
  readonly #targets = new Map<Schema, Map<string, Target[]>>();

  /** `checked` gives the model whose values decide the branches. */
  constructor(schema: Schema, model: Model, checked: () => unknown, meter: WorkMeter) {
    this.model = clone(model);
    this.#meter = meter;
    this.#visit({ schema, value: this.model, checked, path: '', steps: [], groups: [] });
  }

  #visit(given: Visit): void {
    const visit = { ...given };
    const { schema, value, path } = visit;
    const flat = this.#withBranches(visit);
    if (path) this.#noteLogic(visit, flat);
    // Whatever is in a computed value is about to be replaced.
    if (path && 'x-compute' in flat) return;

    const needsList = flat.type === 'array' || !!flat.prefixItems;
    if (hasParts(value) && (Array.isArray(value) ? needsList || !flat.type : !needsList)) {
      this.#visitParts(visit, flat);
    } else if (isBlank(value) && path) {
      const hasFieldsToFind = isGroup(flat) && (visit.groups.length || holdsLogic(schema));
      if (hasFieldsToFind && !isEndless(visit, flat)) this.#visitParts(visit, flat);
    } else if (!flat.types && (needsList || isGroup(flat)) && holdsLogic(schema)) {
      this.wrongShapes.push(catalogueFinding(path, needsList ? 'list' : 'group'));
    }
  }

  #withBranches(visit: Visit): Schema {
    const { schema, value } = visit;
    const unbranched = flatten(schema);
    if (!hasBranches(unbranched)) return unbranched;
    // A value that the logic has dropped is judged as it was given, or its branch could not go on hiding it.
    const checked = visit.checked() ?? (value == null ? undefined : asChecked(schema, value));
    visit.checked = () => checked;
    this.#meter.countPaths(1);
    const { flat, strayKeys } = applyBranches(unbranched, checked ?? (isGroup(unbranched) ? {} : null), this.#meter);
    this.branched.push(flat);
    // The check does not look at these, so no total may count them.
    if (isRecord(value)) for (const key of strayKeys.flatMap((key) => [key, stepOfKey(key)])) delete value[key];
    return flat;
  }

  #noteLogic(visit: Visit, flat: Schema): void {
    const { path, steps, groups } = visit;
    const hasOwnControl = !isGroup(flat) && !(flat.items && isGroup(flatten(flat.items))) && !('x-compute' in flat);
    if (hasOwnControl && groups.length) {
      this.#meter.countPaths(groups.length);
      for (const members of groups) members.push(path);
      visit.groups = [];
    }
    const logic = logicOf(flat);
    if (!logic) return;
    this.#meter.countPaths(steps.length);
    const needsMembers = isGroup(flat) && !logic.compute && (logic.requiredIf ?? logic.rule);
    const members = needsMembers ? [] : undefined;
    if (members) visit.groups = [...groups, members];

    const pattern = steps.join('.');
    const byPattern = this.#targets.get(flat) ?? new Map<string, Target[]>();
    if (!byPattern.has(pattern)) {
      const targets: Target[] = [];
      this.#targets.set(flat, byPattern.set(pattern, targets));
      this.fields.push({ name: patternOf(steps), steps, logic, keywords: EXPRESSION_KEYWORDS, targets });
    }
    byPattern.get(pattern)!.push({ path, members });
  }

  #visitParts(parent: Visit, flat: Schema): void {
    const { value, groups } = parent;
    const isList = Array.isArray(value) || !!flat.prefixItems;
    const schemaOf = (key: string): Schema | undefined => partSchema(flat, key, isList);
    if (isRecord(value)) fillDefaults(flat, value, schemaOf);
    const namedKeys = isList && !flat.prefixItems ? [] : Object.keys(flat.properties ?? {});
    const givenKeys = hasParts(value) ? Object.keys(value).map(keyOfStep) : [];
    if (!hasParts(value)) this.#meter.countPaths(namedKeys.length);

    for (const key of new Set([...namedKeys, ...givenKeys])) {
      const schema = schemaOf(key);
      if (!schema) continue;
      const step = isList ? Number(key) : stepOfKey(key);
      // A path cannot reach a key such as `app.kind`, so the copy has it under its step.
      if (isRecord(value) && step !== key) {
        this.hasSpelledKeys = true;
        moveToStep(value, key);
      }
      const part = ownChild(value, step);
      if (!hasParts(part) && !groups.length && !holdsLogic(schema)) continue;
      const isRow = isList && !Object.hasOwn(flat.prefixItems ?? [], key);
      this.#visit({
        schema,
        value: part,
        checked: () => ownChild(parent.checked(), key),
        path: joinPath(parent.path, step),
        steps: [...parent.steps, isRow ? '*' : step],
        parent,
        groups,
      });
    }
  }
}

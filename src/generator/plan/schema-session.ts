import type { OpenSession } from '../../controller/feature.js';
import type { FormState } from '../../controller/form-state.js';
import type { Model } from '../../model/access.js';
import { clone, hasParts, isEqual } from '../../model/compare.js';
import { isWithin, joinPath } from '../../model/path.js';
import type { Finding } from '../../messages/finding.js';
import { openSession } from '../../validation/open-session.js';
import type { Session, SessionOptions, Verdict } from '../../validation/session.js';
import type { Definition } from './definition.js';
import { builtInFinding } from '../../validation/json-schema/findings.js';
import { JsonRules } from '../../validation/json-schema/incremental-check.js';
import { shape, type Demand, type Leniency, type Shaped } from './coerce.js';

/** How Zod and ArkType complain of a blank, when the author has given no words for it. */
const STOCK_MESSAGE = /^(Invalid|Too small|value at|must be)\b|\(was |must be non-empty$/;

export function shapeModel(definition: Definition, state: FormState, model: Model, use: Leniency = 'model'): Shaped {
  return shape(definition.schema, model, state.values.initial, '', definition.hasOwnRules ? use : undefined);
}

/** Makes `target` equal to `source` in place, and notes the paths that differed. */
function patch(target: Model, source: Model, path: string, changed: Set<string>): void {
  const isList = Array.isArray(source);
  for (const key of Object.keys({ ...target, ...source })) {
    const [before, now] = [target[key], source[key]];
    if (isEqual(before, now)) continue;
    const at = joinPath(path, isList ? +key : key);
    if (hasParts(before) && hasParts(now) && !Array.isArray(before) && !Array.isArray(now))
      patch(before, now, at, changed);
    else if (Array.isArray(before) && Array.isArray(now) && before.length === now.length) {
      patch(before as never, now as never, at, changed);
    } else {
      if (key in source) target[key] = clone(now);
      else delete target[key];
      changed.add(at);
    }
  }
}

/** Gives a session one model that changes in place, as it would have in any form, so that it re-runs only what it must. */
function feed(session?: Session): (model: unknown, options: SessionOptions, changed?: readonly string[]) => Verdict[] {
  let copy: Model | undefined;
  return (model, options, changed) => {
    if (!session) return [];
    if (!copy || !changed) return session.update((copy = clone(model as Model)), options);
    const paths = new Set(changed);
    patch(copy, model as Model, '', paths);
    return session.update(copy, options, [...paths]);
  };
}

/** The schema's rules, and on top of them those of the author's validator. */
export function openSchemaSession(
  definition: Definition,
  state: FormState,
  { validator, open }: { validator: unknown; open: OpenSession },
  isHandWritten: (path: string) => boolean,
): Session {
  const { schema, validator: rules, hasOwnRules } = definition;
  const { current } = state.values;
  const own = rules ? openSession(rules, current) : undefined;
  const authors = (validator ?? current.constructor) === rules ? undefined : open(validator, current);
  const [askOwn, askAuthors] = [feed(own), feed(authors)];
  const json = own ? undefined : new JsonRules(schema, isHandWritten);
  const demanded = new Map<string, Demand[1]>();

  return {
    get output() {
      return own?.output ?? authors?.output;
    },
    requires: (path) => demanded.has(path) || !!(own?.requires?.(path) || authors?.requires?.(path)),
    update(model, options, changed) {
      const only = json?.narrow(model, changed);
      const { value, demands } = shapeModel({ ...definition, ...only }, state, only?.model ?? model);
      const checked = hasOwnRules ? shapeModel(definition, state, model, 'rules').value : value;
      const before = new Map<string, Demand[1]>();
      demanded.forEach((missing, path) => {
        if (!isWithin(path, only?.key ?? '')) return;
        before.set(path, missing);
        demanded.delete(path);
      });
      const asked = hasOwnRules ? [] : demands.map(([path, missing]) => demanded.set(path, missing) && path);

      // A blank gets our sentence, unless the schema's author has written one.
      const stays = ({ path, message }: Finding): boolean => {
        if (!demanded.get(path)) return true;
        if (!own || STOCK_MESSAGE.test(message as string)) return false;
        return !!demanded.set(path, undefined);
      };
      const verdicts =
        json?.check(value, stays, only) ??
        askOwn(checked, options, changed).map((verdict) => ({
          ...verdict,
          key: hasOwnRules ? verdict.key : definition,
          findings: verdict.findings.filter(stays),
        }));

      for (const path of new Set([...asked, ...(changed ? before.keys() : [])])) {
        const missing = demanded.get(path);
        if (changed && missing === before.get(path) && demanded.has(path) === before.has(path)) continue;
        verdicts.push({ key: `!${path}`, path, findings: missing ? [builtInFinding(path, missing)] : [] });
      }
      const whole = only && authors ? shapeModel(definition, state, model).value : value;
      return [...verdicts, ...askAuthors(whole, options, changed)];
    },
  };
}

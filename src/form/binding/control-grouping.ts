import type { FormState } from '../../controller/form-state.js';
import { reportMistake } from '../../element/mistakes.js';
import { formatPath, joinPath, parsePath, PATH_LIMITS, pathFault } from '../../model/path.js';
import { ControlBinding } from './control-binding.js';
import { readControls } from './control-values.js';
import { isCheckable, isDisabled, isHidden, nameOfControl, type Control } from './control.js';
import type { FieldContainer } from './field-container.js';
import { modelNameOf } from './model-name.js';
import type { ScopeMember } from './scope-member.js';

/** Controls in the order of the page, each with the field element around it. */
type FoundControls = ReadonlyMap<Control, FieldContainer | undefined>;

/** The controls that hold one value. */
interface Group {
  path: string;
  controls: Control[];
  isList?: boolean;
}

function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  if (lists.has(key)) lists.get(key)!.push(item);
  else lists.set(key, [item]);
}

function pathOf(control: Control, name: string): string {
  const steps = parsePath(name);
  const fault = pathFault(steps, { ...PATH_LIMITS, listIndex: Infinity });
  if (fault) reportMistake(control, `"${name}" is left out of the model, as ${fault}. Give it another name.`);
  return fault ? '' : formatPath(steps);
}

/** Splits the controls that share a path into the values that they hold. `named` has the paths of all the form's names. */
function splitIntoValues(path: string, all: Control[], named: ReadonlyMap<string, unknown>): Group[] {
  if (!path) return all.map((control) => ({ path, controls: [control] }));
  // A hidden twin only gives the server something to read when its partner sends nothing.
  const visible = all.filter((control) => !isHidden(control));
  const controls = visible.length ? visible : all;
  const isNamedAsList = nameOfControl(controls[0]).endsWith('[]');
  if (controls.every(({ type }) => type === 'radio')) return [{ path, controls }];
  if (controls.every(isCheckable)) return [{ path, controls, isList: isNamedAsList || controls.length > 1 }];
  // Of two alternatives with one name, the enabled one counts.
  const enabled = controls.length > 1 ? controls.filter((control) => !isDisabled(control)) : controls;
  const [first = controls[0]] = enabled;
  const isOneValue = enabled.length < 2 && (!isNamedAsList || Array.isArray(readControls([first], false)));
  if (isOneValue) return [{ path, controls: [first] }];
  let row = 0;
  return enabled.map((control) => {
    // `tags[]` may stand beside `tags[0]`, and no two values can have one path.
    while (named.has(joinPath(path, row))) row++;
    return { path: joinPath(path, row++), controls: [control] };
  });
}

/** Sorts controls into bindings. A binding, and so a field's state, stays with its controls or its field element. */
export class ControlGrouping {
  /** For each control that shares its name, all that have it. */
  readonly namesakes = new WeakMap<Control, Control[]>();
  readonly #state: FormState;
  readonly #byControl = new Map<EventTarget, ControlBinding>();
  #bindings: readonly ControlBinding[] = [];
  #lastFound: readonly ControlBinding[] = [];

  constructor(state: FormState) {
    this.#state = state;
  }

  get bindings(): readonly ControlBinding[] {
    return this.#bindings;
  }

  /** The bindings in the part of the form that was last searched, which is all of a short one. */
  get lastFound(): readonly ControlBinding[] {
    return this.#lastFound;
  }

  bindingOf(control: EventTarget): ControlBinding | undefined {
    return this.#byControl.get(control);
  }

  bindingsOf(controls: Iterable<EventTarget>): ControlBinding[] {
    const bindings: ControlBinding[] = [];
    for (const control of controls) {
      const binding = this.bindingOf(control);
      if (binding?.controls[0] === control) bindings.push(binding);
    }
    return bindings;
  }

  /** Tells each field element its controls, and gives each group under its first control. */
  findGroups(found: FoundControls, members: Set<ScopeMember>): Map<Control, Group> {
    const controlsByMember = new Map<unknown, Control[]>();
    for (const [control, container] of found) append(controlsByMember, container, control);
    // First, as a field may give its name to its controls.
    for (const member of members) member.setControls(controlsByMember.get(member) ?? []);

    const byPath = new Map<string, Control[]>();
    for (const [control, container] of found) {
      const name = modelNameOf(this.#state, container?.nameFor(control) ?? nameOfControl(control), control);
      if (name !== null) append(byPath, pathOf(control, name), control);
      this.namesakes.delete(control);
    }
    const groups = new Map<Control, Group>();
    for (const [path, controls] of byPath) {
      if (path && controls.length > 1) for (const control of controls) this.namesakes.set(control, controls);
      for (const group of splitIntoValues(path, controls, byPath)) groups.set(group.controls[0], group);
    }
    return groups;
  }

  /** Takes the controls that were found, in place of some earlier bindings or of all. `order` has every control of the form. */
  regroup(
    found: FoundControls,
    members: Set<ScopeMember>,
    order: readonly Control[],
    replaced?: readonly ControlBinding[],
  ): void {
    this.#lastFound = this.#assignBindings(found, this.findGroups(found, members), replaced ?? this.#bindings);
    this.#bindings = replaced ? this.bindingsOf(order) : this.#lastFound;

    const bindingsByMember = new Map<unknown, ControlBinding[]>();
    for (const binding of this.#lastFound) append(bindingsByMember, binding.container, binding);
    for (const member of members) member.setBindings(bindingsByMember.get(member) ?? []);
  }

  #assignBindings(
    found: FoundControls,
    groups: Map<Control, Group>,
    before: readonly ControlBinding[],
  ): ControlBinding[] {
    const unused = new Set(before);
    const earlier = new Map<Control, ControlBinding>();
    // A field whose controls have all been replaced keeps its binding for the new ones.
    const emptied = new Map<FieldContainer | undefined, ControlBinding>();
    for (const old of before) {
      if (old.container && !old.controls.some((control) => found.has(control))) emptied.set(old.container, old);
      for (const control of old.controls) {
        earlier.set(control, old);
        this.#byControl.delete(control);
      }
    }
    const bindings: ControlBinding[] = [];
    for (const [first, container] of found) {
      const group = groups.get(first);
      if (!group) continue;
      const candidates = [...group.controls.map((control) => earlier.get(control)), emptied.get(container)];
      const binding = candidates.find((old) => unused.has(old!)) ?? new ControlBinding(this.#state);
      unused.delete(binding);
      for (const control of group.controls) this.#byControl.set(control, binding);
      binding.assign(group, container);
      bindings.push(binding);
    }
    for (const old of unused) old.releaseControls();
    return bindings;
  }
}

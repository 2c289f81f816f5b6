import { withSubclasses } from '../../element/subclasses.js';
import { nameOfControl, type Control } from '../../form/binding/control.js';
import { toPath } from '../../model/path.js';
import { isList } from '../list/row-container.js';
import type { List } from '../list/row-keeper.js';
import type { Convention, PostedList, RowName } from './convention.js';

export const LIST = 'lumeo-form-array';

/** On a list in another's row. It holds the back end's name for the list, while `name` is its path in the model. */
export const PREFIX = 'data-lumeo-prefix';

export const prefixOf = (list: Element): string => list.getAttribute(PREFIX) ?? nameOfControl(list);

export const namedIn = (root: ParentNode): Control[] =>
  [...root.querySelectorAll<Control>('[name]')].filter((element) => !isList(element));

/** The names that one list posts, by its convention. */
export class PostedNames implements PostedList {
  readonly list: List;
  readonly convention: Convention;

  constructor(list: List, convention: Convention) {
    this.list = list;
    this.convention = convention;
  }

  get prefix(): string {
    return prefixOf(this.list);
  }

  /** Where its controls may be. Two forms on a page may well use the same names. */
  get form(): ParentNode {
    return this.list.closest(withSubclasses('form,lumeo-form')) ?? (this.list.getRootNode() as ParentNode);
  }

  readonly control = (name: string): HTMLInputElement | null => this.form.querySelector(`[name="${CSS.escape(name)}"]`);

  rowName(key: string): string {
    return this.convention.rowName(this.prefix, key);
  }

  fieldName(key: string, field: string): string {
    return this.convention.fieldName(this.rowName(key), field);
  }

  /** The controls of one of a row's fields. */
  fieldIn(root: ParentNode, key: string, field?: string): HTMLInputElement[] {
    if (!field) return [];
    return [...root.querySelectorAll<HTMLInputElement>(`[name="${CSS.escape(this.fieldName(key, field))}"]`)];
  }

  split(name: string): RowName | undefined {
    return this.convention.split(this.prefix, name);
  }

  /** A full or relative name, without its row's. */
  fieldOf(name: string): string {
    return toPath(this.split(name)?.rest ?? name);
  }

  /** Whether a control only tells the server about the list or its other controls. */
  isBookkeeping(name: string, value = ''): boolean {
    const { convention, prefix } = this;
    return !!(convention.isManagement?.(prefix, name) || convention.keyOfNote?.(prefix, name, value));
  }

  /** The key of the row that a control belongs to, wherever it stands. */
  keyOf(control: Control): string | undefined {
    const name = nameOfControl(control);
    return this.split(name)?.key ?? this.convention.keyOfNote?.(this.prefix, name, control.value ?? '');
  }

  keysIn(root: ParentNode, selector = '*'): Set<string> {
    const controls = namedIn(root).filter((control) => control.matches(selector));
    return new Set(controls.flatMap((control) => this.keyOf(control) ?? []));
  }
}

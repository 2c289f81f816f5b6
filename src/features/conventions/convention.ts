/** A posted name, taken apart. For `lines-2-product`, the key is `2` and the rest is `.product`. */
export interface RowName {
  key: string;
  /** What follows the row's name, as a path spells it. */
  rest: string;
}

/** One formset, association or collection on the page, as a convention reads it. */
export interface PostedList {
  /** What the back end calls the list. */
  readonly prefix: string;
  /** The control that is posted under a name, anywhere in the form. */
  control(name: string): HTMLInputElement | null;
}

/** How one back end names, counts and deletes the rows of a list. */
export interface Convention {
  /** The field that asks for a stored row to be deleted, and a value that does. Without one, a row is just left out. */
  readonly deletion?: { field: string; value: string; isOn(value: string): boolean; howToAllow: string };
  /** The field that holds a row's place. Without one, the order is that of the rows' keys. */
  readonly orderField?: string;
  /** The server stores an empty place as it is, and does not put that row last. */
  readonly storesEmptyPlace?: boolean;
  /** The server skips a new row that has only the template's values, and not only one that is empty. */
  readonly skipsUnchangedRows?: boolean;
  rowName(prefix: string, key: string): string;
  fieldName(rowName: string, field: string): string;
  split(prefix: string, name: string): RowName | undefined;
  /** How a row's name is spelt in the ids of its controls. */
  idOf(rowName: string): string;
  /** Whether a row keeps its key, because the server knows it by that. */
  keepsKey(list: PostedList, key: string): boolean;
  /** Whether a name is that of a field about the whole list. */
  isManagement?(prefix: string, name: string): boolean;
  /** The key of the row that a control tells the server about, if it is named as no field of that row. */
  keyOfNote?(prefix: string, name: string, value: string): string | undefined;
  /** Whether the value that is posted under a name is no data, but a row's key or a field's name. */
  kindOfValue?(prefix: string, name: string): 'key' | 'name' | undefined;
  /** What the author must mend before the list can work. */
  findMistake?(list: PostedList): string | undefined;
  limits?(list: PostedList): { min?: number; max?: number };
  /** Tells the server which keys are posted. */
  count?(list: PostedList, keys: readonly string[]): void;
  /** Adds what the server's own rows have and its template may lack. */
  complete?(list: PostedList, content: DocumentFragment, key: string): void;
}

/** Splits a name of the form `prefix[key]rest`. */
export function splitAtBrackets(prefix: string, name: string): RowName | undefined {
  const [, key, rest] = (name.startsWith(prefix) && /^\[([^\]]+)](.*)/s.exec(name.slice(prefix.length))) || [];
  return key ? { key, rest } : undefined;
}

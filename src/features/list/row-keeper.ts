// How a list's rows are made, named and removed. A plain list does it here, and `features/conventions` for the others.
import type { ReactiveElement } from '@lit/reactive-element';
import { pageWide } from '../../model/page-wide.js';
import type { ListLink } from './list-link.js';
import type { RowHolder } from './row-container.js';
import { createRow, renumber } from './rows.js';
import { makeIdsUnique, nameContent, toRow } from './stamp.js';

/** What its collaborators need from a `<lumeo-form-array>`. */
export interface List extends ReactiveElement, RowHolder {
  name?: string;
  min?: number;
  max?: number;
  convention?: string;
  buildRow?: (name: string) => Node;
  readonly link?: ListLink;
  readonly rows: HTMLElement[];
  readonly template: HTMLTemplateElement | null;
  readonly listLabel: string;
  fit(value: unknown): void;
  keepRowsAsFirst(): void;
}

export interface RowKeeper {
  /** The server's limits. They hold for adding and removing, where the list has none of its own. */
  readonly min?: number;
  readonly max?: number;
  /** Makes a row that has this name in the model. */
  create(name: string): HTMLElement;
  /** Names the rows, which are or are about to be on the page in this order. */
  arrange(rows: readonly HTMLElement[]): void;
  remove(row: HTMLElement): void;
  canRemove?(row: Element): boolean;
  /** For each item of a model, the row that should show it, if there is one. By default, that at its index. */
  rowsFor?(items: readonly unknown[]): (HTMLElement | undefined)[];
  /** Fits the list to the model that the form has, if that takes more than `fit`. Says whether it did. */
  fill?(): boolean;
  /** Notices that the page has put other rows in. */
  followPage?(): void;
}

interface Conventions {
  /** Gives nothing if the list must wait, or its markup cannot work. It is missing until the feature has come. */
  takeOver?(list: List): RowKeeper | undefined;
  /** The lists that came before the feature. */
  waiting: Set<List>;
}

export const conventions: Conventions = pageWide('listConventions', { waiting: new Set() });

export function plainKeeper(list: List): RowKeeper {
  return {
    create(rowName) {
      if (list.buildRow) return createRow(rowName, list.buildRow(rowName));
      const content = document.importNode(list.template!.content, true);
      // A name that starts with a bracket needs no dot before it.
      nameContent(content, (name) => rowName + name.replace(/^[^[]/, '.$&'));
      makeIdsUnique(content);
      return toRow(rowName, content, { usesRoot: !!list.rowsIn });
    },
    arrange: (rows) => renumber(rows, list.name!),
    remove: (row) => row.remove(),
  };
}

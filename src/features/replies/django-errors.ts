// Before version 5.2, nothing but its place says what one of Django's lists of errors is about.
import { nameOfControl } from '../../form/binding/control.js';
import { humanize, type Finding } from '../../messages/finding.js';
import { sayForm } from '../../messages/sections/form.js';
import { NAMED } from './page-markup.js';
import { findAll } from './parse-page.js';

/** `lines-2` in `lines-2-product`. */
const ROW_PREFIX = /^.+-\d+(?=-|$)/;
/** What follows a field's name in the names of its controls, if it has several. */
const PART = /_(\d+|day|month|year)$/;
const MANAGEMENT = /-(TOTAL|INITIAL|MIN_NUM|MAX_NUM)_FORMS$/;

const rowOf = (name: string): string => ROW_PREFIX.exec(name)?.[0] ?? '';
export const isRowName = (name: string): boolean => /-\d+$/.test(name);
/** The prefix of the formset that a row's field or a management field belongs to. */
const formsetOf = (name: string): string =>
  MANAGEMENT.test(name) ? name.replace(MANAGEMENT, '') : rowOf(name).replace(/-\d+$/, '');
const namesIn = (box: Element): string[] => findAll(box, NAMED).map(nameOfControl);
const areAlike = (names: string[]): boolean => new Set(names).size === 1;

/** The first list in a formset may be about all its rows, unless it is one of these. */
const ABOUT_FIELD = '.errorlist+*,[id$=_error],:has(+p [aria-invalid=true])';

/** Django renders no rows if it got no management form, which leaves few fields to know the form by. */
export function isRefusedWithoutRows(form: Element, live: Element): boolean {
  const outsideRows = (box: Element): string => `${namesIn(box).filter((name) => !rowOf(name))}`;
  return !!form.querySelector('.errorlist>li') && outsideRows(form) === outsideRows(live);
}

/** Starts a message about a row, such as `lines-2`, with that row's name. It is for a row that has no path. */
export function withRowName(message: string, name: string): Finding['message'] {
  const [, formset, index] = /^(.+?)(?:_set)?-(\d+)$/.exec(name) ?? [];
  if (!formset) return message;
  return ({ locale }) => {
    const label = sayForm('row', locale, { label: humanize(formset), position: +index + 1 });
    return sayForm('namedMessage', locale, { label, message });
  };
}

interface ErrorLists {
  /** `box` is the largest element around the list that holds no control. `nameBeside` is that of a lone field there. */
  nameOf(list: Element, box: Element, nameBeside?: string): string;
  /** Django renders the errors of a row that is marked for deletion, but accepts the formset in spite of them. */
  isDeleted(name: string): boolean;
}

export function djangoErrorLists(form: Element): ErrorLists {
  const ticked = findAll(form, '[name$=-DELETE]:is([checked],[type=hidden]:is([value=on],[value=true i],[value="1"]))');
  const deletedRows = new Set(ticked.map((box) => rowOf(nameOfControl(box))).filter(Boolean));

  // For each list, the names of the inputs before and after it, hidden ones too.
  const neighbours = new Map<Element, { before: string; after: string }>();
  const waiting: { after: string }[] = [];
  let before = '';
  for (const element of findAll(form, `.errorlist,[type=hidden],${NAMED}`)) {
    if (element.matches('.errorlist')) {
      const names = { before, after: '' };
      neighbours.set(element, names);
      waiting.push(names);
    } else {
      before = nameOfControl(element);
      for (const names of waiting.splice(0)) names.after = before;
    }
  }

  function nameOf(list: Element, box: Element, nameBeside?: string): string {
    const { before, after } = neighbours.get(list) ?? {};
    if (before === undefined || after === undefined) return '';
    const parent = box.parentElement!;
    // `{{ form.errors }}` has a list for each field, in an item that starts with the field's name.
    if (list.matches('.errorlist>li>*')) return list.parentElement!.firstChild!.textContent!.trim();
    const array = list.closest('lumeo-form-array');
    if (array && parent.contains(array) && !list.matches('.nonfield')) {
      // With `as_p`, the lists of a row's fields stand beside that of the formset.
      const isInRow = formsetOf(before) === formsetOf(after) && rowOf(before);
      const isBeforeField = rowOf(after) && box.matches(':not(.nonform):has(+p)');
      return isBeforeField && (isInRow || box.matches(ABOUT_FIELD)) ? after : nameOfControl(array);
    }
    // The error about a missing management form names its fields, in any language. It has no row to stand beside.
    if (list.textContent!.includes('-TOTAL_FORMS')) return '';
    if (list.matches('.nonform')) return formsetOf(after) || formsetOf(before);

    const isForHiddenField = list.matches(':has(+[type=hidden])') && !list.previousElementSibling?.matches(NAMED);
    if (list.matches('.nonfield') || (isForHiddenField && !MANAGEMENT.test(after))) {
      const rows = namesIn(parent).map(rowOf);
      if (areAlike(rows) && parent !== form) return rows[0];
      // The errors of the main form may stand just before a formset, but not after its management fields.
      return array || formsetOf(before) === formsetOf(after) ? rowOf(after) : '';
    }

    // `as_p` puts the list before its field's paragraph, which the parser ends early at a group of radio buttons.
    if (nameBeside || box.matches(':has(+p>label)')) return nameBeside || after;
    if (areAlike(namesIn(parent).map((name) => name.replace(PART, '')))) return namesIn(parent)[0];
    // Before version 4, the errors of a whole formset have no class of their own.
    return [after, before].filter((name) => MANAGEMENT.test(name)).map(formsetOf)[0] ?? '';
  }

  return { nameOf, isDeleted: (name) => deletedRows.has(rowOf(name)) };
}

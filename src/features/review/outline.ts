// The headings that questions stand under, and the names of their Change links.
import { matches } from '../../element/selecting.js';
import { baseTagOf } from '../../element/subclasses.js';
import { humanize } from '../../messages/finding.js';
import { ownLabelOf, wordsIn } from './answer-text.js';
import { ROW, STEP, type Question } from './questions.js';

export interface Group {
  element: Element;
  title: string;
}

export interface Entry extends Question {
  /** The steps, sections, fieldsets and rows around it, outermost first. */
  groups: Group[];
  /** What its link changes, in words that no other link has. */
  subject: string[];
}

function titleOf(element: Element): string {
  if (element.matches(ROW)) return element.ariaLabel ?? '';
  if (matches(element, STEP)) return ownLabelOf(element) || humanize(element.getAttribute('name') ?? '');
  if (baseTagOf(element) === 'lumeo-form-section') return ownLabelOf(element);
  if (element.localName !== 'fieldset') return '';
  return wordsIn(element.querySelector(':scope>legend')).replace(/[ :*]+$/, '');
}

/** Gives a longer subject to the entries that share theirs. */
function tellApart(entries: Entry[], longer: (entry: Entry, position: number) => string[]): void {
  const alike = new Map<string, Entry[]>();
  for (const entry of entries) {
    const key = `${entry.subject}`;
    if (!alike.has(key)) alike.set(key, []);
    if (entry.target) alike.get(key)!.push(entry);
  }
  for (const twins of alike.values()) {
    if (twins.length > 1) twins.forEach((entry, index) => (entry.subject = longer(entry, index + 1)));
  }
}

const subjectOf = (label: string, groups: Group[]): string[] => [label, ...groups.map(({ title }) => title)];

export function outline(questions: Question[]): Entry[] {
  const titles = new Map<Element, string>();
  const entries = questions.map((question): Entry => {
    const { lineage, label } = question;
    for (const element of lineage) {
      if (titles.has(element)) continue;
      const title = titleOf(element);
      // The legend of radio buttons is their question, and no heading.
      titles.set(element, element.localName === 'fieldset' && title === label ? '' : title);
    }
    const groups = lineage.map((element) => ({ element, title: titles.get(element)! })).filter(({ title }) => title);
    const rows = groups.filter(({ element }) => element.matches(ROW));
    return { ...question, groups, subject: subjectOf(label, rows) };
  });
  tellApart(entries, ({ label, groups }) => subjectOf(label, groups));
  tellApart(entries, ({ subject }, position) => [...subject, `${position}`]);
  return entries;
}

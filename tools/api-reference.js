// Writes docs/api.md from custom-elements.json.
import { writeFileSync } from 'node:fs';
import { readReference } from './read-reference.js';

const line = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
const table = ({ columns, rows }) => [columns, columns.map(() => '---'), ...rows].map(line).join('\n');
const link = ({ id, title }) => `[${title}](#${id})`;

function section({ title, description, className, base, tables }) {
  const facts = [className && `Class \`${className}\`.`, base && `It also has the members of ${link(base)}.`];
  return [`## ${title}`, description, facts.filter(Boolean).join(' '), ...tables.map(table)];
}

const sections = readReference();
const blocks = [
  '# API reference',
  '`npm run build` generates this page from `custom-elements.json`. To change it, edit the comments in `src`.',
  sections.map((each) => `- ${link(each)}`).join('\n'),
  ...sections.flatMap(section),
];
writeFileSync(new URL('../docs/api.md', import.meta.url), `${blocks.filter(Boolean).join('\n\n')}\n`);

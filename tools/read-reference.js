// Arranges custom-elements.json as the tables of the API reference. A cell is text with `code` spans.
import { readFileSync } from 'node:fs';

const code = (text) => (text ? `\`${text}\`` : '');
const typeOf = (type) => type?.text.replace(/ \| undefined$/, '').replace(/^'' \| | \| ''$/, '');
const oneLine = (text = '') => text.replace(/\s+/g, ' ');

function propertyRows({ members = [], attributes = [] }) {
  const fields = members.filter(({ kind }) => kind === 'field');
  const unpaired = attributes.filter(({ name }) => !fields.some(({ attribute }) => attribute === name));
  const rows = fields.map(({ name, attribute, type, setterType, readonly, description }) => {
    const takes = setterType ? ` Takes ${code(typeOf(setterType))}.` : '';
    return [
      code(attribute ?? unpaired.find((each) => each.name === name)?.name),
      code(name),
      code(typeOf(type)),
      description && `${description}${readonly ? ' Read-only.' : takes}`,
    ];
  });
  const alone = unpaired.filter(({ name }) => !fields.some((field) => field.name === name));
  return [
    ...rows,
    ...alone.map(({ name, type, description }) => [code(name), '', code(typeOf(type) ?? 'string'), description]),
  ];
}

function signature({ name, parameters = [], return: result }) {
  const list = parameters.map(({ name, type, optional, default: initial }) => {
    // The analyzer drops the dots of a rest parameter, whose tuple type names the real ones.
    if (name === 'args') return type.text.slice(1, -1);
    return `${name}${optional || initial ? '?' : ''}: ${type?.text ?? typeof JSON.parse(initial)}`;
  });
  return `${name}(${list.join(', ')}): ${result.type.text}`;
}

const named = (entries = []) => entries.map(({ name, description }) => [code(name) || '(default)', description]);

function tablesOf(element) {
  const { members = [], events = [] } = element;
  const methods = members.filter(({ kind }) => kind === 'method');
  return [
    [['Attribute', 'Property', 'Type'], propertyRows(element)],
    [['Method'], methods.map((method) => [code(signature(method)), method.description])],
    [['Event', 'Type'], events.map(({ name, type, description }) => [code(name), code(typeOf(type)), description])],
    [['Slot'], named(element.slots)],
    [['Part'], named(element.cssParts)],
    [['State'], named(element.cssStates)],
    [['CSS property'], named(element.cssProperties)],
  ].map(([columns, rows]) => ({ columns: [...columns, 'Meaning'], rows: rows.map((row) => row.map(oneLine)) }));
}

const hasRow = (tables, index, row) => tables[index].rows.some((other) => other.join() === row.join());
const keepRows = (tables, keep) =>
  tables
    .map(({ columns, rows }, index) => ({ columns, rows: rows.filter((row) => keep(index, row)) }))
    .filter(({ rows }) => rows.length);

/** A section for what all controls share, then one for each element. A section leaves out the rows of its `base`. */
export function readReference() {
  const { modules } = JSON.parse(readFileSync(new URL('../custom-elements.json', import.meta.url), 'utf8'));
  const elements = modules.flatMap(({ declarations }) => declarations).sort((a, b) => (a.tagName < b.tagName ? -1 : 1));
  const controls = elements.filter(({ members }) => members?.some(({ name }) => name === 'validity'));
  const controlTables = controls.map(tablesOf);
  const isShared = (index, row) => controlTables.every((tables) => hasRow(tables, index, row));
  const shared = {
    id: 'every-control',
    title: 'Every control',
    description: 'Each control is a form-associated element with these members.',
    tables: keepRows(controlTables[0], isShared),
  };

  const sections = elements.map((element) => {
    const parent = elements.find(({ name }) => name === element.superclass?.name);
    const isControl = controls.includes(element);
    const isInherited = (index, row) =>
      parent ? hasRow(tablesOf(parent), index, row) : isControl && isShared(index, row);
    return {
      id: element.tagName,
      title: code(`<${element.tagName}>`),
      description: oneLine(element.description),
      className: element.name,
      base: parent
        ? { id: parent.tagName, title: code(`<${parent.tagName}>`) }
        : isControl && { id: shared.id, title: 'every control' },
      tables: keepRows(tablesOf(element), (index, row) => !isInherited(index, row)),
    };
  });
  return [shared, ...sections];
}

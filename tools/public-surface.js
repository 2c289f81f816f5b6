// Prints every name that the built package promises to keep, one group to a line, so that a diff shows any change.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import ts from 'typescript';

const read = (file) => readFileSync(file, 'utf8');
const { name: packageName, exports: entryPoints } = JSON.parse(read('package.json'));

const sorted = (names) => [...new Set(names)].sort();
const line = (kind, names) => (names.length ? [`  ${kind}: ${sorted(names).join(' ')}`] : []);

/** Each entry point with its file of types, if it has one. A pattern gives all that it matches. */
function listEntries() {
  return Object.entries(entryPoints).flatMap(([path, { types }]) => {
    const name = packageName + path.slice(1);
    if (!types?.includes('*')) return [[name, types]];
    const stems = readdirSync(types.split('*')[0])
      .filter((file) => file.endsWith('.d.ts'))
      .map((file) => basename(file, '.d.ts'));
    return sorted(stems).map((stem) => [name.replace('*', stem), types.replace('*', stem)]);
  });
}

const entries = listEntries();
const program = ts.createProgram(entries.map(([, types]) => types).filter(Boolean), {
  module: ts.ModuleKind.NodeNext,
  types: [],
});
const checker = program.getTypeChecker();

const resolved = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);

const isValue = (exported) =>
  !!(resolved(exported).flags & ts.SymbolFlags.Value) && !exported.declarations.some(ts.isTypeOnlyExportDeclaration);

/** Leaves out the names that start with ɵ, which are for Angular's compiler alone. */
function exportsOf(types) {
  const module = types && checker.getSymbolAtLocation(program.getSourceFile(types));
  const symbols = module ? checker.getExportsOfModule(module) : [];
  return symbols
    .filter(({ name }) => !name.startsWith('ɵ'))
    .map((symbol) => ({ name: symbol.name, symbol: resolved(symbol), isValue: isValue(symbol) }));
}

const isOurs = (node) => resolve(node.getSourceFile().fileName).startsWith(resolve('dist'));
const isPublic = (node) => !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier);

/** The members and the texts that a type is made of, also through types that have no public name. */
function namesIn(node, seen = new Set()) {
  if (seen.has(node) || !isOurs(node)) return [];
  seen.add(node);
  if (ts.isStringLiteral(node)) return [node.text];
  if (ts.isTypeElement(node) && node.name) return [node.name.getText()];
  const names = [];
  const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
  if (symbol && !described.has(symbol.name)) {
    for (const declaration of resolved(symbol).declarations ?? []) names.push(...namesIn(declaration, seen));
  }
  node.forEachChild((child) => void names.push(...namesIn(child, seen)));
  return names;
}

function membersOf(symbol) {
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  if (type.isUnion() && type.types.every((each) => each.isStringLiteral())) return type.types.map(({ value }) => value);
  if (symbol.flags & ts.SymbolFlags.TypeAlias) return namesIn(symbol.declarations[0]);
  return type
    .getProperties()
    .filter(({ name, declarations }) => name !== '#private' && declarations?.some((at) => isOurs(at) && isPublic(at)))
    .map(({ name }) => name);
}

const report = [];
const described = new Map();
for (const [entry, types] of entries) {
  const all = exportsOf(types);
  const names = (areValues) => all.filter(({ isValue }) => isValue === areValues).map(({ name }) => name);
  report.push(`entry ${entry}`, ...line('values', names(true)), ...line('types', names(false)));
  for (const { name, symbol } of all) if (symbol.flags & ts.SymbolFlags.Type) described.set(name, symbol);
}
for (const name of sorted(described.keys()))
  report.push(`type ${name}`, ...line('members', membersOf(described.get(name))));

const elements = JSON.parse(read('custom-elements.json')).modules.flatMap(({ declarations }) => declarations);
for (const element of elements.toSorted((a, b) => (a.tagName < b.tagName ? -1 : 1))) {
  report.push(`element ${element.tagName}`);
  for (const kind of ['attributes', 'events', 'slots', 'cssParts', 'cssStates']) {
    const names = (element[kind] ?? []).map(({ name }) => name || '(default)');
    report.push(...line(kind, names));
  }
}

// The colours' names are put together at run time, so they are read from the styles and not from the code.
const library = await import('../dist/modules/index.js');
const styles = Object.values(library).flatMap((exported) => [exported.styles ?? []].flat(Infinity));
report.push('theme', ...line('tokens', `${styles}${read('dist/lumeo-native.css')}`.match(/--lumeo-[a-z-]+/g)));

console.log(report.join('\n'));

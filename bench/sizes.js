// What a visitor downloads, gzipped at level 9, with Lit. It measures the built package.
// npm run bench:sizes
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { rollup } from 'rollup';

const moduleAt = (file) => JSON.stringify(resolve(`dist/modules/${file}.js`));

/** Bundles some of `lumeo-forms/elements/…` and `lumeo-forms/features/…` as an app would, perhaps with a `useForm`. */
async function bundleOf(elements, features = [], framework) {
  const files = [...elements.map((name) => `elements/${name}`), ...features.map((name) => `features/${name}`)];
  const source = files.map((file) => `import ${moduleAt(file)};`);
  if (framework) source.push(`export * from ${moduleAt(`${framework}/use-form`)};`);
  const entry = { name: 'entry', resolveId: (id) => (id === 'entry' ? id : null) };
  entry.load = (id) => (id === 'entry' ? source.join('') : null);
  const build = await rollup({
    input: 'entry',
    external: /^(@angular|react|svelte|vue)\b/,
    plugins: [entry, nodeResolve(), terser({ ecma: 2022, compress: { passes: 2 } })],
  });
  const { output } = await build.generate({ inlineDynamicImports: true });
  return output[0].code;
}

const ORDINARY = ['form', 'form-field', 'input', 'button'];
const FLOWS = ['form-section', 'output', 'form-steps', 'form-review'];

export const BUNDLES = {
  input: () => bundleOf(['input']),
  'form and field': () => bundleOf(['form', 'form-field']),
  'form, field, input and button': () => bundleOf(ORDINARY),
  'those, with conditions': () => bundleOf(ORDINARY, ['conditions']),
  'those, with an output': () => bundleOf([...ORDINARY, 'output']),
  'those, with steps': () => bundleOf([...ORDINARY, 'form-steps']),
  'those, with a review': () => bundleOf([...ORDINARY, 'form-review']),
  'those, with drafts': () => bundleOf(ORDINARY, ['drafts']),
  'those, with all five': () => bundleOf([...ORDINARY, ...FLOWS], ['drafts']),
  'dist/lumeo-loader.js': () => readFileSync('dist/lumeo-loader.js'),
  'dist/lumeo-lite.js': () => readFileSync('dist/lumeo-lite.js'),
  'dist/lumeo.js': () => readFileSync('dist/lumeo.js'),
};

export const gzippedSize = async (name) => gzipSync(await BUNDLES[name](), { level: 9 }).length;

const BASIC_CONTROLS = ['input', 'number-input', 'select', 'combobox', 'date-picker', 'file-upload'];

export const SPECIAL_CONTROLS = [
  'otp-input',
  'mask-input',
  'phone-input',
  'time-picker',
  'date-time-picker',
  'date-range-picker',
  'slider',
  'rating',
  'tag-input',
  'signature-pad',
];

const sizeOf = async (elements) => gzipSync(await bundleOf(elements), { level: 9 }).length;
let basicSize;

/** What one control adds to the parts that it shares with the basic ones. */
export async function controlSize(name) {
  basicSize ??= await sizeOf(BASIC_CONTROLS);
  return (await sizeOf([...BASIC_CONTROLS, name])) - basicSize;
}

export const FRAMEWORKS = ['angular', 'react', 'svelte', 'vue'];

/** What a framework's `useForm` adds to a form, a field, an input and a button. The framework itself is left out. */
export async function useFormSize(framework) {
  const withHook = gzipSync(await bundleOf(ORDINARY, [], framework), { level: 9 }).length;
  return withHook - (await gzippedSize('form, field, input and button'));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  console.log('| Bundle | Gzipped, kB |\n| --- | --- |');
  for (const name in BUNDLES) console.log(`| ${name} | ${((await gzippedSize(name)) / 1000).toFixed(1)} |`);
  for (const name of SPECIAL_CONTROLS) {
    console.log(`| added by ${name} | ${((await controlSize(name)) / 1000).toFixed(1)} |`);
  }
  for (const name of FRAMEWORKS) {
    console.log(`| added by ${name}/use-form.js | ${((await useFormSize(name)) / 1000).toFixed(2)} |`);
  }
}

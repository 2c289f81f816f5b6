import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';

const read = (path) => readFileSync(path, 'utf8');
const manifest = JSON.parse(read('package.json'));
const built = readdirSync('dist', { recursive: true }).map((file) => join('dist', file));

/** Every name that can be imported, with the files that it leads to. */
const entries = Object.entries(manifest.exports).flatMap(([key, target]) => {
  const files = typeof target === 'string' ? [target] : [target.default, target.types];
  const names = key.includes('*')
    ? readdirSync(dirname(files[0])).flatMap((file) => /^(.*)\.js$/.exec(file)?.[1] ?? [])
    : [''];
  return names.map((name) => [manifest.name + key.slice(1), ...files].map((text) => text.replace('*', name)));
});

/** What a bundler that heeds `sideEffects` keeps of an import that names nothing. */
async function keptOf(file) {
  const app = {
    name: 'app',
    resolveId: (id) => (id === 'app' ? id : null),
    load: (id) => (id === 'app' ? `import '${join(process.cwd(), file)}';` : null),
  };
  const bundle = await rollup({ input: 'app', plugins: [app, nodeResolve()], external: (id) => id.startsWith('@') });
  return (await bundle.generate({})).output[0];
}

describe('the package', () => {
  it('has every file that package.json names, also behind its patterns', () => {
    const fields = ['main', 'types', 'unpkg', 'jsdelivr', 'customElements', 'web-types'].map(
      (field) => manifest[field],
    );
    const files = [...fields, ...entries.flatMap(([, ...targets]) => targets)];
    assert.deepEqual(
      files.filter((file) => !existsSync(file)),
      [],
    );
  });

  it('has entry points that all import in plain Node, but for those that need a framework', () => {
    const names = entries
      .filter(([name, file]) => file.endsWith('.js') && !/\/(angular|use-form\.js)$/.test(name))
      .map(([name]) => name);
    assert.ok(names.includes('lumeo-forms/elements/input.js') && names.includes('lumeo-forms/locales/de.js'));
    const script = `for (const name of ${JSON.stringify(names)}) await import(name); console.log(typeof document);`;
    assert.equal(
      execFileSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' }),
      'undefined\n',
    );
  });

  for (const entry of ['validation', 'server']) {
    it(`has a ${entry} entry that loads without a bundler, as it imports no package by name`, async () => {
      const external = (id) => /^[@a-z]/.test(id);
      const bundle = await rollup({ input: `./dist/modules/${entry}/index.js`, external, treeshake: false });
      assert.deepEqual((await bundle.generate({})).output[0].imports, []);
    });
  }

  it('keeps through a bundler the registration of every element but the phone input, and the ASP.NET drop-in', async () => {
    const { code } = await keptOf(manifest.main);
    const tags = JSON.parse(read(manifest.customElements)).modules.flatMap(({ declarations }) =>
      declarations.flatMap(({ tagName }) => tagName ?? []),
    );
    assert.deepEqual(
      code.match(/(?<=^define\(')[\w-]+/gm).sort(),
      tags.filter((tag) => tag !== 'lumeo-phone-input').sort(),
    );
    assert.match(code, /data-valmsg-for/);
  });

  it('gives a page that imports only the form no control, rule engine or ASP.NET drop-in', async () => {
    const { moduleIds } = await keptOf('dist/modules/elements/form.js');
    assert.deepEqual(
      moduleIds
        .join('\n')
        .match(/(?<=modules\/)(elements|controls|integrations\/aspnet|generator|validation\/engine)\/.*/g),
      ['elements/form.js'],
    );
  });

  it('has source maps that hold their sources, and name no folder of the machine that built them', () => {
    const maps = built.filter((file) => file.endsWith('.map'));
    assert.ok(maps.length > 100);
    for (const file of maps) {
      const { sources, sourcesContent } = JSON.parse(read(file));
      assert.equal(sourcesContent.filter(Boolean).length, sources.length, file);
      for (const source of sources) assert.match(source, /^(\.\.\/)+(src\/.*\.ts|node_modules\/.*)$/, file);
    }
  });

  for (const file of [
    'lumeo.js',
    'lumeo.iife.js',
    'lumeo-lite.js',
    'lumeo-lite.iife.js',
    'modules/element/define.js',
  ]) {
    it(`leads from a place in ${file} to its line of TypeScript`, () => {
      const code = read(`dist/${file}`);
      const map = new SourceMap(JSON.parse(read(join('dist', dirname(file), /sourceMappingURL=(.*)/.exec(code)[1]))));
      const lines = code.slice(0, code.indexOf('customElements.define')).split('\n');
      const { originalSource, originalLine } = map.findEntry(lines.length - 1, lines.at(-1).length);
      assert.match(originalSource, /src\/element\/define\.ts$/);
      assert.match(read('src/element/define.ts').split('\n')[originalLine], /customElements\.define/);
    });
  }
});

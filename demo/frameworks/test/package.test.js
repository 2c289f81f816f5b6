import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import htmlService from 'vscode-html-languageservice';
import { build } from 'vite';

const { getLanguageService, newHTMLDataProvider, TextDocument } = htmlService;
const installed = new URL('../node_modules/lumeo-forms/', import.meta.url);
const readJson = (path) => JSON.parse(readFileSync(new URL(path, installed)));
const tags = readJson('custom-elements.json').modules.flatMap(({ declarations }) =>
  declarations.map(({ tagName }) => tagName),
);

describe('the installed package', () => {
  it('gives an app that imports one element nothing of the others', async () => {
    const input = fileURLToPath(import.meta.resolve('lumeo-forms/elements/input.js'));
    const { output } = await build({
      configFile: false,
      logLevel: 'warn',
      build: { write: false, rolldownOptions: { input } },
    });
    const bundled = output.flatMap(({ moduleIds = [] }) => moduleIds).join('\n');
    assert.deepEqual(bundled.match(/(?<=modules\/elements\/).*/g), ['input.js']);
    assert.doesNotMatch(bundled, /modules\/(form|controller|controls\/(?!base\/|input\/)[\w-]+)\/|lit-html/);
    assert.doesNotMatch(bundled, /controls\/base\/(checkable|choice|group|popup)\//);
  });

  it('imports in plain Node through every entry but Angular’s', async () => {
    const entries = Object.entries(readJson('package.json').exports).flatMap(([name, target]) => {
      // The single files in dist/ are for script tags.
      if (/^\.\/(angular\b|dist\/)|\.json$/.test(name)) return [];
      if (!name.includes('*')) return name;
      const files = readdirSync(new URL(target.default.replace('*.js', ''), installed));
      return files.filter((file) => file.endsWith('.js')).map((file) => name.replace('*.js', file));
    });
    assert.ok(entries.length > tags.length);
    for (const entry of entries) await import(entry.replace('.', 'lumeo-forms'));
  });

  it('has an Angular entry that imports in Node as Angular’s own do, and binds every control', async () => {
    await import('@angular/compiler');
    const { LumeoDirectives } = await import('lumeo-forms/angular');
    const controls = readJson('custom-elements.json')
      .modules.flatMap(({ declarations }) => declarations)
      .filter(({ tagName, members }) => tagName !== 'lumeo-radio' && members?.some(({ name }) => name === 'validity'));
    assert.deepEqual(LumeoDirectives[0].ɵdir.selectors.flat().sort(), controls.map(({ tagName }) => tagName).sort());
  });

  it('lets VS Code’s own HTML service complete tags, attributes and keywords', () => {
    const customDataProviders = [newHTMLDataProvider('lumeo', readJson('dist/editors/vscode.html-data.json'))];
    const service = getLanguageService({ customDataProviders, useDefaultDataProvider: false });
    const offers = (text) => {
      const document = TextDocument.create('page.html', 'html', 1, text);
      const { items } = service.doComplete(
        document,
        document.positionAt(text.length),
        service.parseHTMLDocument(document),
      );
      return items.map(({ label }) => label);
    };
    assert.deepEqual(
      offers('<lumeo-').filter((label) => label.startsWith('lumeo-')),
      tags,
    );
    assert.ok(offers('<lumeo-form-field ').includes('help-text'));
    assert.deepEqual(offers('<lumeo-form validate-on="'), ['blur', 'change', 'submit']);
    assert.deepEqual(offers('<lumeo-form draft-storage="'), ['session', 'local']);
    assert.ok(offers('<p ').includes('show-if'));
    assert.ok(offers('<lumeo-form-section ').includes('message-rule'));
    assert.deepEqual(offers('<lumeo-button type="'), ['button', 'submit', 'reset']);
  });

  it('has the files that the editors’ guide names, with the theme’s tokens', () => {
    const guide = readFileSync(new URL('../../../docs/editors.md', import.meta.url), 'utf8');
    const settings = JSON.parse(/```json\n([^]*?)```/.exec(guide)[1]);
    const [html, css] = ['html', 'css'].map((language) => readJson(`../../${settings[`${language}.customData`][0]}`));
    assert.equal(html.tags.length, tags.length);
    const tokens = css.properties.map(({ name }) => name);
    for (const token of ['primary', 'radius', 'field-gap']) assert.ok(tokens.includes(`--lumeo-${token}`), token);
  });

  it('points JetBrains IDEs at web types for every element', () => {
    const { version, 'web-types': path } = readJson('package.json');
    const webTypes = readJson(path);
    assert.deepEqual([webTypes.version, webTypes.contributions.html.elements.map(({ name }) => name)], [version, tags]);
  });
});

describe('the guides', () => {
  const squeeze = (code) => code.replace(/\s+/g, '');

  for (const [guide, folders] of Object.entries({
    ...{ angular: ['angular'], react: ['react'], svelte: ['svelte'], vue: ['vue'] },
    'server-rendering': ['react', 'svelte', 'vue'],
  })) {
    it(`show in ${guide}.md only code that these tests run`, () => {
      const sources = folders
        .flatMap((folder) =>
          readdirSync(new URL(`../${folder}`, import.meta.url)).map((file) => `../${folder}/${file}`),
        )
        .filter((path) => /\.\w+$/.test(path) && !path.includes('/.'))
        .map((path) => squeeze(readFileSync(new URL(path, import.meta.url), 'utf8')));
      const text = readFileSync(new URL(`../../../docs/${guide}.md`, import.meta.url), 'utf8');
      const blocks = [...text.matchAll(/^```(?!sh)\w+\n([^]*?)^```/gm)].map(([, code]) => code);
      assert.ok(blocks.length > 1);
      // A blank line may stand for code that is left out.
      for (const part of blocks.flatMap((block) => block.split('\n\n'))) {
        assert.ok(
          sources.some((source) => source.includes(squeeze(part))),
          part,
        );
      }
    });
  }
});

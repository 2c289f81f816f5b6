import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { it } from 'node:test';

const pages = readdirSync('docs').filter((file) => file.endsWith('.md'));
const prose = (file) => readFileSync(file, 'utf8').replace(/```.*?```/gs, '');
const found = (file, pattern) => [...prose(file).matchAll(pattern)].map(([, text]) => text);
const anchorsOf = (file) =>
  found(file, /^#+ (.*)/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

for (const file of ['README.md', ...pages.map((page) => `docs/${page}`)]) {
  it(`${file} names only files, headings and scripts that exist`, () => {
    const { scripts } = JSON.parse(readFileSync('package.json', 'utf8'));
    const isDead = (link) => {
      const [path, anchor] = link.split('#');
      const target = path ? join(dirname(file), path) : file;
      return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
    };
    const missing = [
      ...found(file, /]\((?!https?:)([^)\s]+)\)/g).filter(isDead),
      ...found(file, /`((?:src|test|demo|bench|tools|docs)\/[\w./-]*)`/g).filter((path) => !existsSync(path)),
      ...found(file, /`npm run ([\w:-]+)/g).filter((name) => !scripts[name]),
    ];
    assert.deepEqual(missing, []);
  });
}

it('the README lists every page', () => {
  const linked = found('README.md', /]\(docs\/([^)#]+)/g);
  assert.deepEqual(
    pages.filter((page) => !linked.includes(page)),
    [],
  );
});

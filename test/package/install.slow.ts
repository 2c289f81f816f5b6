// Follows docs/install.md in an empty project outside the checkout. It needs the npm registry, so `npm test` leaves it out.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import express from 'express';
import { examplesIn } from './guide-examples.js';
import { runSite } from './site.js';

const [COMMANDS, PAGE, EVERYTHING, EACH_ELEMENT] = examplesIn('install');
const [FROM_GIT, FROM_TARBALL] = COMMANDS.match(/(?<=^npm install )\S+/gm);
const { vite } = JSON.parse(readFileSync('demo/frameworks/package.json', 'utf8')).dependencies;

const run = (cwd, program, ...args) => execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

/** Commits the files as they are now to a new repository, so that uncommitted work is tried too. */
function cloneInto(folder) {
  for (const file of run('.', 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0')) {
    if (existsSync(file)) cpSync(file, join(folder, file));
  }
  run(folder, 'git', 'init');
  run(folder, 'git', 'add', '.');
  run(
    folder,
    'git',
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '--no-gpg-sign',
    '-m',
    'Test',
  );
}

const WAYS = {
  'a tarball': [FROM_TARBALL, (folder) => run('.', 'npm', 'pack', '--pack-destination', folder)],
  'a git URL': [FROM_GIT, cloneInto],
};

for (const [way, [spec, prepare]] of Object.entries(WAYS)) {
  describe(`the package, installed from ${way}`, () => {
    const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'lumeo-install-')));
    const [source, project] = ['source', 'project'].map((name) => join(scratch, name));
    const loadVite = () => import(pathToFileURL(createRequire(join(project, 'package.json')).resolve('vite')).href);

    before(() => {
      for (const folder of [source, project]) mkdirSync(folder);
      prepare(source);
      writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
      const flags = ['--no-audit', '--no-fund', '--prefer-offline'];
      run(project, 'npm', 'install', ...flags, spec.replace('/path/to/lumeo', source), `vite@${vite}`);
    });
    after(() => rmSync(scratch, { recursive: true, force: true }));

    const site = runSite();
    site.app.use('/node_modules', express.static(join(project, 'node_modules')));
    site.app.use('/built', express.static(join(project, 'dist')));
    site.app.get('/username-free', ({ query }, response) => response.json(query.username !== 'admin' || 'Taken.'));

    /** An empty name and a taken one are refused, and a free one is sent once its check has answered. */
    async function signUp(page) {
      const shows = (text) => page.waitForSelector(`lumeo-form-field >>> ::-p-text(${text})`, { visible: true });
      await (await page.waitForSelector('lumeo-button:defined')).click();
      await shows('Username must be filled in.');
      await page.keyboard.type('admin\n');
      await shows('Taken.');
      await page.keyboard.type('2\n');
      await page.waitForSelector('[slot=success]', { visible: true });
      const complaints = page.complaints.filter((text) => !text.includes('Lit is in dev mode'));
      assert.deepEqual([site.posts, complaints], [['username=admin2'], []]);
    }

    function writeApp(imports) {
      const page = PAGE.replace(/src=".*?"/, 'src="./main.js"');
      writeFileSync(join(project, 'index.html'), `<!doctype html><meta charset="utf-8">${page}`);
      writeFileSync(join(project, 'main.js'), `${imports}import 'lumeo-forms/dist/lumeo-loading.css';`);
      return { root: project, configFile: false, logLevel: 'warn' };
    }

    it('runs the form by script tag', async () => signUp(await site.show(PAGE)));

    for (const [what, imports] of Object.entries({ everything: EVERYTHING, 'each element': EACH_ELEMENT })) {
      it(`runs the form in a Vite build that imports ${what}`, async () => {
        await (await loadVite()).build({ ...writeApp(imports), base: '/built/' });
        const page = await site.visit('/built/');
        await signUp(page);
        assert.equal(await page.evaluate(`!!customElements.get('lumeo-select')`), imports === EVERYTHING);
      });
    }

    it('runs the form on Vite’s development server', async (test) => {
      const server = { middlewareMode: true, hmr: { server: site.server } };
      const development = await (await loadVite()).createServer({ ...writeApp(EACH_ELEMENT), base: '/dev/', server });
      test.after(() => development.close());
      site.app.use((request, response, next) =>
        request.url.startsWith('/dev/') ? development.middlewares(request, response, next) : next(),
      );
      await signUp(await site.visit('/dev/'));
    });

    it('has types that compile with only its own dependencies, and know its tags', () => {
      const entries = ['', '/validation', '/server', '/aspnet', '/locales/de.js', '/dist/lumeo-lite.js'];
      const code = `${entries.map((entry) => `import 'lumeo-forms${entry}';`).join('')}${EACH_ELEMENT}
        document.createElement('lumeo-form').enhance = true;
        // @ts-expect-error
        document.createElement('lumeo-form').enhance = 'yes';`;
      writeFileSync(join(project, 'types.ts'), code);
      const flags = '--noEmit --strict --module nodenext --target es2022 --lib es2023,dom'.split(' ');
      run(project, process.execPath, realpathSync('node_modules/typescript/bin/tsc'), ...flags, 'types.ts');
    });

    it('checks a submission in Node, and brings no Angular along', () => {
      const script = `import 'lumeo-forms';
        import { parseSubmission } from 'lumeo-forms/server';
        import { createValidator } from 'lumeo-forms/validation';
        const validator = createValidator((v) => v.ruleFor('username').notEmpty());
        console.log(Object.keys((await parseSubmission(new URLSearchParams('username='), validator)).errors).join());`;
      assert.equal(run(project, process.execPath, '--input-type=module', '-e', script).trim(), 'username');
      assert.equal(existsSync(join(project, 'node_modules/@angular')), false);
    });
  });
}

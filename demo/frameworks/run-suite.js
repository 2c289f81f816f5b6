// Packs the library, installs it in the apps as a user would, builds them for production and runs the tests.
import { execSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const INSTALL_FLAGS = '--loglevel error --ignore-scripts --prefer-offline --no-audit --no-fund';

const run = (command, folder = '.') =>
  execSync(command, { cwd: new URL(folder, import.meta.url), stdio: ['ignore', 'inherit', 'inherit'] });

const packed = mkdtempSync(join(tmpdir(), 'lumeo-pack-'));
try {
  run('npm run --silent prepare', '../..');
  run(`npm pack --silent --ignore-scripts --pack-destination "${packed}"`, '../..');
  run(`npm ci ${INSTALL_FLAGS}`);
  run(`npm install ${INSTALL_FLAGS} --no-save "${join(packed, readdirSync(packed)[0])}"`);
  run('npm run --silent build');
  run('npm test --silent');
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  rmSync(packed, { recursive: true });
}

// What `--against` needs: the sources of another commit, and the comparison with them.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { median } from './page/averages.js';
import { figure } from './report.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const BENCH = join(ROOT, 'bench');

/** Where today's entry points were before `src/entries` existed. */
const FORMER_PATHS = [
  [/^entries\/validation\.ts$/, 'validation/index.ts'],
  [/^entries\//, ''],
  [/^messages\/locales\//, 'validation/locales/'],
];

function git(...parameters) {
  return execFileSync('git', parameters, { cwd: ROOT, encoding: 'utf8' }).trim();
}

/** Unpacks a commit's sources, until the process ends. Gives its short `name`, and esbuild's options to build from it. */
export function checkOut(revision) {
  let name;
  try {
    name = git('rev-parse', '--verify', '--quiet', '--short', '--end-of-options', `${revision}^{commit}`);
  } catch {
    throw new RangeError(`--against must name a commit of this repository, not "${revision}".`);
  }
  const folder = mkdtempSync(join(tmpdir(), 'lumeo-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  git('archive', '--output', join(folder, 'sources.tar'), name, 'src', 'tsconfig.json');
  execFileSync('tar', ['-xf', 'sources.tar'], { cwd: folder });

  function redirect({ path, resolveDir }) {
    if (!resolveDir.startsWith(BENCH) || resolveDir.includes(`bench${sep}node_modules`)) return null;
    const today = relative(join(ROOT, 'src'), resolve(resolveDir, path)).replaceAll(sep, '/').replace(/\.js$/, '.ts');
    const found = [today, ...FORMER_PATHS.map(([pattern, former]) => today.replace(pattern, former))]
      .map((candidate) => join(folder, 'src', candidate))
      .find(existsSync);
    return found ? { path: found } : { errors: [{ text: `${name} has no src/${today}`, detail: 'missing entry' }] };
  }

  const plugin = { name: 'earlier-commit', setup: (esbuild) => esbuild.onResolve({ filter: /\.\.\/src\// }, redirect) };
  // Both sides get today's dependencies, so only Lumeo's own code differs.
  return { name, buildOptions: { plugins: [plugin], nodePaths: [join(ROOT, 'node_modules')] } };
}

/** Puts the commit's twin right after each entry that `isLumeo`, so that the two are measured moments apart. */
export function withTwins(entries, commit, isLumeo = () => true) {
  return entries.flatMap((entry) => (commit && isLumeo(entry) ? [entry, { ...entry, commit }] : [entry]));
}

export const twinOf = ({ module, count }, results) =>
  results.find((other) => other.commit && other.module === module && other.count === count);

/** Today's figure over the twin's in each round: the median, and then the least and the most. */
export function pairedRatio(today, twin, step) {
  const ratios = today.samples.map((sample, round) => sample[step] / twin.samples[round][step]);
  if (!ratios.every(Number.isFinite)) return `${figure(today.medians[step])} against ${figure(twin.medians[step])}`;
  const [middle, least, most] = [median(ratios), Math.min(...ratios), Math.max(...ratios)].map((n) => n.toFixed(2));
  return `${middle}× (${least} to ${most})`;
}

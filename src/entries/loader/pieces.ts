import { LATE_ELEMENTS } from './elements.js';
import { LATE_FEATURES } from './features.js';

const IMPORTS = { ...LATE_ELEMENTS, ...LATE_FEATURES };
const onTheirWay = new Map<string, Promise<boolean>>();

async function importOrReport(name: string): Promise<boolean> {
  try {
    await IMPORTS[name]();
    return true;
  } catch (error) {
    console.error(`Lumeo could not load "${name}".`, error);
    return false;
  } finally {
    onTheirWay.delete(name);
  }
}

/** Loads elements and features by name, and says whether all came. After a failure, the next call tries again. */
export async function loadPieces(names: string[]): Promise<boolean> {
  for (const name of names) if (!onTheirWay.has(name)) onTheirWay.set(name, importOrReport(name));
  const results = await Promise.all(names.map((name) => onTheirWay.get(name)));
  return results.every(Boolean);
}

/** By name, the functions that import things which are not in the core. Each import puts its piece to use. */
export type Pieces = Record<string, () => Promise<unknown>>;

const onTheirWay = new Map<string, Promise<boolean>>();

async function importOrReport(name: string, pieces: Pieces): Promise<boolean> {
  try {
    await pieces[name]();
    return true;
  } catch (error) {
    console.error(`Lumeo could not load ${name}.`, error);
    return false;
  } finally {
    onTheirWay.delete(name);
  }
}

/** Loads a piece, and says whether it came. After a failure, the next call tries again. */
export function loadPiece(name: string, pieces: Pieces): Promise<boolean> {
  if (!onTheirWay.has(name)) onTheirWay.set(name, importOrReport(name, pieces));
  return onTheirWay.get(name)!;
}

export async function haveAllCome(loads: Promise<boolean>[]): Promise<boolean> {
  return (await Promise.all(loads)).every(Boolean);
}

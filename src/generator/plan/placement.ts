import type { Segment } from '../../model/path.js';
import { placedKeys, type Layout } from './ui-schema/ui-schema.js';

/** What a layout does with a property: shows it, places the fields inside it one by one, or leaves it out. */
export type Placement = 'whole' | 'parts' | 'absent';

export type PlacementOf = (keys: readonly Segment[]) => Placement;

export function placementsIn(layout: Layout | undefined): PlacementOf {
  if (!layout) return () => 'whole';
  const idOf = (keys: readonly Segment[], length: number): string => JSON.stringify(keys.slice(0, length).map(String));
  const placed = placedKeys(layout);
  const whole = new Set(placed.map((keys) => idOf(keys, keys.length)));
  const around = new Set(placed.flatMap((keys) => keys.map((_, length) => idOf(keys, length))));
  return (keys) => {
    const isInWhole = [...keys, 0].some((_, length) => whole.has(idOf(keys, length)));
    if (isInWhole) return 'whole';
    return around.has(idOf(keys, keys.length)) ? 'parts' : 'absent';
  };
}

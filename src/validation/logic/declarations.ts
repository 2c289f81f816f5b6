import { patternOf } from '../../expressions/scope.js';
import { hasParts } from '../../model/compare.js';
import { parsePath, type Segment } from '../../model/path.js';
import { childPosition, typesOf, type Position } from '../shapes/model-position.js';
import { allows, type Shape } from '../shapes/shape.js';
import type { LogicField } from './logic-field.js';

/** What the author says the form holds, in the logic, the validator and the defaults. No poster can change it. */
export class Declarations {
  /** The keys that the logic names, by the pattern of their object. */
  readonly #logicKeys = new Map<string, Set<string>>();
  readonly #root: Position;

  constructor(fields: readonly LogicField[], shapes: Shape[], defaults: unknown) {
    this.#root = { path: '', shapes, defaultValue: defaults };
    for (const { steps } of fields) {
      steps.forEach((step, depth) => {
        const parent = patternOf(steps.slice(0, depth));
        this.#logicKeys.set(parent, (this.#logicKeys.get(parent) ?? new Set<string>()).add(`${step}`));
      });
    }
  }

  /** The validator or the defaults say which keys the form has. */
  get describesForm(): boolean {
    return hasParts(this.#root.defaultValue) || this.typesAt([]).some(({ keys }) => keys?.length);
  }

  has(pattern: string): boolean {
    const parent = parsePath(pattern);
    const key = `${parent.pop()}`;
    return this.#ownKeys(parent).includes(key) || this.typesAt(parent).some(({ keys }) => keys?.includes(key));
  }

  isInLogic(parent: readonly Segment[], key: string): boolean {
    return !!this.#logicKeys.get(patternOf(parent))?.has(key);
  }

  typesAt(steps: readonly Segment[]): Shape[] {
    return typesOf(this.#positionAt(steps));
  }

  /** Whether a boolean has a third state, as Yes and No buttons do. Its `false` is then an answer, not an unticked box. */
  isYesOrNo(steps: readonly Segment[]): boolean {
    const { shapes, defaultValue } = this.#positionAt(steps);
    return allows(shapes, 'null') || defaultValue === null;
  }

  /** The keys that an object has in the browser unless they are hidden. The validator's optional keys may be absent. */
  certainKeys(steps: readonly Segment[]): string[] {
    const required = this.typesAt(steps).flatMap(({ keys = [], at }) =>
      keys.filter((key) => !allows(at!(key), 'undefined')),
    );
    return [...this.#ownKeys(steps), ...required];
  }

  /** The keys of an object in the logic and the defaults. */
  #ownKeys(steps: readonly Segment[]): string[] {
    const { defaultValue } = this.#positionAt(steps);
    const defaultKeys = hasParts(defaultValue) ? Object.keys(defaultValue) : [];
    return [...(this.#logicKeys.get(patternOf(steps)) ?? []), ...defaultKeys];
  }

  #positionAt(steps: readonly Segment[]): Position {
    return steps.reduce((parent, step) => childPosition(parent, typesOf(parent), step === '*' ? 0 : step), this.#root);
  }
}

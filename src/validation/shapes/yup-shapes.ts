import { LOCAL_DATE_TIME } from '../conversion/dates.js';
import { cachedShapeReader, choiceShapes, ownValue, withEmptyShapes, type Shape } from './shape.js';

/** What a Yup schema's `describe()` gives. */
interface YupDescription {
  type: string;
  nullable?: boolean;
  optional?: boolean;
  default?: unknown;
  oneOf?: unknown[];
  fields?: Record<string, unknown>;
  innerType?: unknown;
  tests?: { name?: string }[];
}

const hasZone = (text: string): boolean => !LOCAL_DATE_TIME.test(text);

/** Yup casts text by itself, and an author's `transform` is given what the control holds. */
function typeShapes({ type, oneOf = [], fields, innerType, tests = [] }: YupDescription): Shape[] {
  const choices = choiceShapes(oneOf);
  if (choices.length) return choices;
  switch (type) {
    case 'object':
      return [{ kind: type, keys: Object.keys(fields ?? {}), at: (step) => yupShapes(ownValue(fields, step)) }];
    case 'array':
    case 'tuple':
      return [
        { kind: 'array', at: (step) => yupShapes(Array.isArray(innerType) ? innerType[step as number] : innerType) },
      ];
    case 'string':
      return [{ kind: type, takes: tests.some(({ name }) => name === 'datetime') ? hasZone : undefined }];
    case 'number':
    case 'boolean':
      return [{ kind: type, convertsItself: true }];
    case 'date':
      return [{ kind: type, convertsItself: true, takes: hasZone }];
    default:
      return [];
  }
}

export const yupShapes: (description: unknown) => Shape[] = cachedShapeReader(
  (description: YupDescription): Shape[] => {
    const { type, nullable, optional = true } = description;
    // Yup builds a missing object from its fields, unless its default has been taken away.
    const mayBeAbsent = optional && !(type === 'object' && description.default);
    return withEmptyShapes(typeShapes(description), { nullable, optional: mayBeAbsent });
  },
);

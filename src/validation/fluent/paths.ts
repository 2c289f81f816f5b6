/** A value that paths do not lead into. */
type Leaf = string | number | boolean | bigint | symbol | Date | Blob | ((...parameters: never[]) => unknown);

/** `Shallower[N]` is N - 1. It limits how deep paths are spelled out, as a model's type may contain itself. */
type Shallower = [never, 0, 1, 2, 3, 4, 5];

/**
 * What may follow the path of a `V`, such as `.street` or `[0].qty`.
 * In this file, `unknown extends V` tests for `any` and `unknown`.
 */
type PathSuffix<V, Depth extends number> = unknown extends V
  ? `.${string}` | `[${string}`
  : [Depth] extends [never]
    ? never
    : V extends Leaf | null | undefined
      ? never
      : V extends readonly (infer Item)[]
        ? `[${number}]` | `[${number}]${PathSuffix<Item, Shallower[Depth]>}`
        : `.${Path<V, Shallower[Depth]>}`;

/** Every path into a model, such as `email`, `address.street` or `items[0].qty`. */
export type Path<T, Depth extends number = 5> = [Depth] extends [never]
  ? never
  : {
      [Key in keyof T & string]-?: T[Key] extends (...parameters: never[]) => unknown
        ? unknown extends T[Key]
          ? Key
          : never
        : Key | `${Key}${PathSuffix<T[Key], Depth>}`;
    }[keyof T & string];

/** The type of the value at a part of a path that has no dots, such as `email` or `items[0]`. */
type ValueAtStep<T, Key> = unknown extends T
  ? unknown
  : T extends null | undefined
    ? undefined
    : Key extends ''
      ? T
      : Key extends keyof T
        ? T[Key]
        : Key extends `${infer Name}[${number}]${infer Rest}`
          ? ValueAtStep<ItemOf<ValueAtStep<T, Name>> | undefined, Rest>
          : never;

/** The type of the value at a path. */
export type ValueAt<T, At> = At extends `${infer Head}.${infer Rest}`
  ? ValueAt<ValueAtStep<T, Head>, Rest>
  : ValueAtStep<T, At>;

export type ItemOf<List> = unknown extends List ? unknown : List extends readonly (infer Item)[] ? Item : never;

/** The paths that lead to a list. */
export type ListPath<T, At = Path<T>> = At extends string
  ? [ItemOf<ValueAt<T, At>>] extends [never]
    ? never
    : At
  : never;

type Single = string | number | boolean | bigint | symbol | Date | Blob | ((...parameters: never[]) => unknown);

/** Counts down the levels that are spelled out, as a model may contain its own kind. */
type Shallower = [never, 0, 1, 2, 3, 4, 5];

type Beneath<V, Depth extends number> = unknown extends V
  ? `.${string}` | `[${string}`
  : [Depth] extends [never]
    ? never
    : V extends Single | null | undefined
      ? never
      : V extends readonly (infer Item)[]
        ? `[${number}]` | `[${number}]${Beneath<Item, Shallower[Depth]>}`
        : `.${Path<V, Shallower[Depth]>}`;

/** Every path into a model, such as `email`, `address.street` or `items[0].qty`. */
export type Path<T, Depth extends number = 5> = [Depth] extends [never]
  ? never
  : {
      [Key in keyof T & string]-?: T[Key] extends (...parameters: never[]) => unknown
        ? unknown extends T[Key]
          ? Key
          : never
        : Key | `${Key}${Beneath<T[Key], Depth>}`;
    }[keyof T & string];

type Step<T, Key> = unknown extends T
  ? unknown
  : T extends null | undefined
    ? undefined
    : Key extends ''
      ? T
      : Key extends keyof T
        ? T[Key]
        : Key extends `${infer Name}[${number}]${infer Rest}`
          ? Step<ItemOf<Step<T, Name>> | undefined, Rest>
          : never;

/** The type of the value at a path. */
export type ValueAt<T, At> = At extends `${infer Head}.${infer Rest}` ? ValueAt<Step<T, Head>, Rest> : Step<T, At>;

export type ItemOf<List> = unknown extends List ? unknown : List extends readonly (infer Item)[] ? Item : never;

/** The paths that lead to a list. */
export type ListPath<T, At = Path<T>> = At extends string
  ? [ItemOf<ValueAt<T, At>>] extends [never]
    ? never
    : At
  : never;

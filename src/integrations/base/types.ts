import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { LumeoForm } from '../../form/form.js';
import type { Model } from '../../model/access.js';
import type { ItemOf, ListPath, Path, ValueAt } from '../../validation/fluent/paths.js';
import type { ModelClass, ValidatorFunction, ValidatorObject } from '../../validation/validator.js';

/** Anything that a form takes as its validator, but for a registered name, which has no type. */
export type FormSchema = StandardSchemaV1 | ModelClass | ValidatorFunction<never> | ValidatorObject<never>;

type ModelOf<Schema> =
  Schema extends ModelClass<infer T>
    ? T
    : Schema extends ValidatorFunction<infer T> | ValidatorObject<infer T>
      ? T
      : never;

/** A schema that says nothing of its type allows any name. */
type OrAnyModel<T> = unknown extends T ? Model : NonNullable<T>;

export type InputOf<Schema> = OrAnyModel<
  Schema extends StandardSchemaV1 ? StandardSchemaV1.InferInput<Schema> : ModelOf<Schema>
>;

export type OutputOf<Schema> = OrAnyModel<
  Schema extends StandardSchemaV1 ? StandardSchemaV1.InferOutput<Schema> : ModelOf<Schema>
>;

/** A `T` as a form holds it before it is valid: any part may be blank or missing, and a date may be its ISO text. */
export type FormValues<T> = unknown extends T
  ? T
  : T extends Date
    ? T | string
    : T extends Blob | ((...parameters: never[]) => unknown)
      ? T
      : T extends readonly (infer Item)[]
        ? readonly FormValues<Item>[]
        : T extends object
          ? { readonly [Key in keyof T]?: FormValues<T[Key]> | null }
          : T;

type Held<T, Name> = FormValues<ValueAt<T, Name>> | null | undefined;

export interface SubmitDetail<Input, Output> {
  /** The schema's output. */
  model: Output;
  changedValues: FormValues<Input>;
  formData: FormData;
  submitter: HTMLElement | null;
}

export interface SubmitOption<Schema> {
  /** Sends the form once its checks have passed. What it returns is read as for `respondWith`. */
  onSubmit?: (detail: SubmitDetail<InputOf<Schema>, OutputOf<Schema>>) => unknown;
}

/** What `useForm` gives in every framework. The members that it shares with a form's controller mean the same. */
export interface FormStatus<T> {
  /** The `<lumeo-form>`, while it is mounted and defined. */
  readonly element: LumeoForm | null;
  readonly errors: { readonly [Name in Path<T> | '']?: readonly string[] };
  readonly changedValues: FormValues<T>;
  readonly hasUnsavedChanges: boolean;
  readonly isValid: boolean;
  readonly isSubmitting: boolean;
  readonly isAnyFieldValidating: boolean;
  readonly submitCount: number;
  /** Back to the initial values, with a clean state. A model given here becomes the initial values. */
  readonly reset: (model?: FormValues<T>) => void;
}

/** What `useForm` gives in React, Svelte and Vue. `T` is the type of the values. */
export interface Form<T> extends FormStatus<T> {
  /** Give this to the `<lumeo-form>`. */
  readonly ref: (element: object | null) => () => void;
  /** Gives back a name, which the compiler has checked. */
  readonly name: <Name extends Path<T>>(name: Name) => Name;
  /** Reading one of its keys follows that key alone. */
  readonly values: FormValues<T>;
  readonly getValue: <Name extends Path<T>>(name: Name) => Held<T, Name>;
  readonly setValue: <Name extends Path<T>>(name: Name, value: NoInfer<Held<T, Name>>) => void;
  readonly getFieldErrors: (name: Path<T> | '') => readonly string[];
  /** A key for each row of a list, which stays with its row. Typing in a row changes none of them. */
  readonly getRowKeys: (name: ListPath<T>) => readonly number[];
  /** Adds a row at an index, or at the end. */
  readonly addRow: <Name extends ListPath<T>>(
    name: Name,
    value: NoInfer<FormValues<ItemOf<ValueAt<T, Name>>>>,
    index?: number,
  ) => void;
  readonly removeRow: (name: ListPath<T>, index: number) => void;
  readonly moveRow: (name: ListPath<T>, from: number, to: number) => void;
}

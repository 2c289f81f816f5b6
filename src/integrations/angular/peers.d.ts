// The few names that this folder takes from Angular, so that building Lumeo needs no Angular.
// The framework suite compiles the folder again, against Angular's real declarations.

declare module '@angular/core' {
  export class ElementRef<T> {
    nativeElement: T;
  }
  export abstract class Injector {
    get<T>(token: abstract new () => T, otherwise: null, options: { self: boolean }): T | null;
  }
  export class NgZone {
    run(job: () => void): void;
    runOutsideAngular(job: () => void): void;
  }
  export interface WritableSignal<T> {
    (): T;
    set(value: T): void;
    update(change: (value: T) => T): void;
  }
  export function inject<T>(token: abstract new (...args: never[]) => T): T;
  export function inject<T>(token: abstract new (...args: never[]) => T, options: { optional: true }): T | null;
  export function signal<T>(value: T): WritableSignal<T>;
  export function computed<T>(compute: () => T, options: { equal(a: T, b: T): boolean }): () => T;
  export function untracked<T>(read: () => T): T;
  export function effect(run: () => void): void;
  export function afterRenderEffect(run: () => void): void;
  export function afterNextRender(run: () => void, options: { injector: Injector }): void;
  export function forwardRef(resolve: () => unknown): unknown;
  export const ɵɵFactoryTarget: { Directive: number };
  export function ɵɵngDeclareFactory(declaration: object): unknown;
  export function ɵɵngDeclareDirective(declaration: object): unknown;
  export type ɵɵFactoryDeclaration<_Type, _Dependencies> = unknown;
  export type ɵɵDirectiveDeclaration<_Type, _Selector, _As, _In, _Out, _Queries, _Content, _Alone, _Hosts> = unknown;
}

declare module '@angular/forms' {
  export type ValidationErrors = Record<string, unknown>;
  export interface AbstractControl {
    readonly value: unknown;
    readonly errors: ValidationErrors | null;
    readonly validator: unknown;
    readonly asyncValidator: unknown;
    readonly disabled: boolean;
    readonly pending: boolean;
    readonly pristine: boolean;
    readonly touched: boolean;
    readonly events: { subscribe(listener: () => void): { unsubscribe(): void } };
    disable(): void;
    enable(): void;
  }
  export abstract class NgControl {
    readonly control: AbstractControl | null;
    readonly path: string[] | null;
    readonly valueAccessor: unknown;
  }
  export interface FormControl extends AbstractControl {
    registerOnChange(listener: () => void): void;
  }
  export abstract class ControlContainer extends NgControl {}
  export const NG_VALUE_ACCESSOR: unknown;
  export const NG_VALIDATORS: unknown;
}

declare module '@angular/forms/signals' {
  import type { WritableSignal } from '@angular/core';
  export type FieldTree<_Model> = () => { reset(): void };
  export type SchemaOrSchemaFn<_Model> = (path: never) => void;
  export function form<T>(model: WritableSignal<T>, rules: SchemaOrSchemaFn<T>): FieldTree<T>;
}

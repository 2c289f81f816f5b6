import { ElementRef, inject, Injector, NgZone } from '@angular/core';
import type { AbstractControl } from '@angular/forms';
import { awaitDefinition } from '../../element/definitions.js';
import { SignalControl } from './signal-control.js';

/** A control of a reactive or template-driven form, or a field of a signal form. */
export type AngularControl = AbstractControl | SignalControl;

/** A directive that brings the page up to date with an Angular control, after each change of either. */
export abstract class SyncedDirective<Host extends Node> {
  protected readonly node: Host = inject<ElementRef<Host>>(ElementRef).nativeElement;
  protected readonly injector: Injector = inject(Injector);
  protected readonly zone: NgZone = inject(NgZone);
  protected isDestroyed = false;
  readonly #life = new AbortController();
  #subscribed?: { control: AngularControl; unsubscribe(): void };
  #lastWatched: unknown[] = [];
  #isScheduled = false;

  /**
   * Catches changes that came without an event. It syncs only if a watched value differs: under zone.js a sync can
   * start change detection, so syncing after every check would never end.
   * @internal
   */
  ngAfterViewChecked(): void {
    const { control } = this;
    const watched = control ? [control, control.errors, control.pending, control.touched, ...this.watchedValues] : [];
    if (watched.some((value, index) => value !== this.#lastWatched[index])) this.scheduleSync();
    this.#lastWatched = watched;
  }

  /** @internal */
  ngOnDestroy(): void {
    this.isDestroyed = true;
    this.#life.abort();
    this.#subscribed?.unsubscribe();
  }

  protected abstract get control(): AngularControl | null | undefined;

  /** The values, besides the control's own state, whose change calls for a sync. */
  protected abstract get watchedValues(): unknown[];

  /** `isNew` is true the first time for each control. */
  protected abstract sync(control: AngularControl, isNew: boolean): void;

  /**
   * The library may load after the app, so this calls back as each missing tag is defined.
   * On a server it does nothing.
   */
  protected awaitDefinitions(tags: string[], onDefined: () => void): void {
    if (!globalThis.customElements) return;
    for (const tag of tags) {
      if (!customElements.get(tag)) awaitDefinition(tag, onDefined, this.#life.signal);
    }
  }

  /** Syncs after change detection, when every directive has its control and every element is in the page. */
  protected scheduleSync(): void {
    if (this.#isScheduled || !globalThis.customElements) return;
    this.#isScheduled = true;
    this.zone.runOutsideAngular(() => queueMicrotask(() => this.#run()));
  }

  #run(): void {
    this.#isScheduled = false;
    const { control } = this;
    if (!control || this.isDestroyed) return;
    const isNew = control !== this.#subscribed?.control;
    if (isNew) {
      this.#subscribed?.unsubscribe();
      // A signal form has no events. Each change to a field has its view checked.
      const events = control instanceof SignalControl ? undefined : control.events;
      const subscription = events?.subscribe(() => this.scheduleSync());
      this.#subscribed = { control, unsubscribe: () => subscription?.unsubscribe() };
    }
    this.sync(control, isNew);
  }
}

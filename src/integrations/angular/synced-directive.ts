import { ElementRef, inject, Injector, NgZone } from '@angular/core';
import type { AbstractControl } from '@angular/forms';

/** A directive that brings the page up to date with an Angular control, after each change of either. */
export abstract class Follower<Host extends Node> {
  protected readonly node: Host = inject<ElementRef<Host>>(ElementRef).nativeElement;
  protected readonly injector: Injector = inject(Injector);
  protected readonly zone: NgZone = inject(NgZone);
  protected isDestroyed = false;
  #followed?: { control: AbstractControl; unsubscribe(): void };
  #facts: unknown[] = [];
  #isScheduled = false;

  /**
   * Catches what changed without an event. Under zone.js a sync can start change detection, so to sync after every one
   * would never end.
   * @internal
   */
  ngAfterViewChecked(): void {
    const { control } = this;
    const facts = control ? [control, control.errors, control.pending, control.touched, ...this.ownFacts] : [];
    if (facts.some((fact, index) => fact !== this.#facts[index])) this.schedule();
    this.#facts = facts;
  }

  /** @internal */
  ngOnDestroy(): void {
    this.isDestroyed = true;
    this.#followed?.unsubscribe();
  }

  protected abstract get control(): AbstractControl | null | undefined;

  /** What else a sync depends on. */
  protected abstract get ownFacts(): unknown[];

  protected abstract sync(control: AbstractControl, isNew: boolean): void;

  /** Calls back as each of these tags is defined, if the library comes after the app. A server defines none. */
  protected awaitDefinitions(tags: string[], onDefined: () => void): void {
    if (!globalThis.customElements) return;
    for (const tag of tags) if (!customElements.get(tag)) void customElements.whenDefined(tag).then(onDefined);
  }

  /** Syncs after change detection, when every directive has its control and every element its place. */
  protected schedule(): void {
    if (this.#isScheduled || !globalThis.customElements) return;
    this.#isScheduled = true;
    this.zone.runOutsideAngular(() => queueMicrotask(() => this.#run()));
  }

  #run(): void {
    this.#isScheduled = false;
    const { control } = this;
    if (!control || this.isDestroyed) return;
    const isNew = control !== this.#followed?.control;
    if (isNew) {
      this.#followed?.unsubscribe();
      const subscription = control.events.subscribe(() => this.schedule());
      this.#followed = { control, unsubscribe: () => subscription.unsubscribe() };
    }
    this.sync(control, isNew);
  }
}

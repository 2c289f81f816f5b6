import type { NgZone } from '@angular/core';
import type { AbstractControl } from '@angular/forms';
import { claimDisabled, isExcluded } from '../../extend/excluded-controls.js';

/**
 * Disables an Angular control for as long as a condition keeps its element out of the form.
 * Angular would otherwise go on validating a hidden control, and keep it in the group's value.
 */
export class ExclusionFollower {
  readonly #element: Element;
  readonly #zone: NgZone;
  /** The control, while it is disabled for the condition and not by the app. */
  #disabled?: AbstractControl;

  constructor(element: Element, zone: NgZone) {
    this.#element = element;
    this.#zone = zone;
  }

  follow(control: AbstractControl): void {
    const element = this.#element;
    const isOut = isExcluded(element);
    if (control !== this.#disabled) this.release();
    if (isOut && !control.disabled) {
      this.#disabled = control;
      this.#zone.run(() => control.disable());
      // Angular has just written `disabled` too, which would pass for the author's and outlast the condition.
      claimDisabled(element);
    } else if (!isOut) {
      const isDisabledByApp = element.hasAttribute('disabled');
      if (isDisabledByApp) this.#disabled = undefined;
      this.release();
    }
  }

  release(): void {
    const control = this.#disabled;
    this.#disabled = undefined;
    if (control?.disabled) this.#zone.run(() => control.enable());
  }
}

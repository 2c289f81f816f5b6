import * as core from '@angular/core';
import { NG_VALIDATORS, NG_VALUE_ACCESSOR } from '@angular/forms';
import { ValueAccessor } from './value-accessor.js';

/** Makes every Lumeo control work with `formControlName`, `formControl` and `ngModel`. */
export class LumeoValueAccessor extends ValueAccessor {
  // These two are what Angular's compiler writes for a library.
  // An app's build links them to its own version of Angular.
  // That linker reads them without running them, so each directive spells them out and no helper can.
  // The casts are for `minVersion`, which that linker needs and Angular's run-time types lack.
  static ɵfac: unknown = core.ɵɵngDeclareFactory({
    minVersion: '12.0.0',
    version: '21.0.0',
    ngImport: core,
    type: LumeoValueAccessor,
    deps: [],
    target: core.ɵɵFactoryTarget.Directive,
  } as never);

  static ɵdir: core.ɵɵDirectiveDeclaration<
    LumeoValueAccessor,
    'lumeo-input,lumeo-textarea,lumeo-password-input,lumeo-number-input,lumeo-select,lumeo-combobox,lumeo-date-picker,lumeo-checkbox,lumeo-switch,lumeo-checkbox-group,lumeo-radio-group,lumeo-file-upload,lumeo-otp-input,lumeo-mask-input,lumeo-phone-input,lumeo-time-picker,lumeo-date-time-picker,lumeo-date-range-picker,lumeo-slider,lumeo-rating,lumeo-tag-input,lumeo-signature-pad',
    never,
    Record<never, never>,
    Record<never, never>,
    never,
    never,
    true,
    never
  > = core.ɵɵngDeclareDirective({
    minVersion: '14.0.0',
    version: '21.0.0',
    ngImport: core,
    type: LumeoValueAccessor,
    isStandalone: true,
    selector:
      'lumeo-input,lumeo-textarea,lumeo-password-input,lumeo-number-input,lumeo-select,lumeo-combobox,lumeo-date-picker,lumeo-checkbox,lumeo-switch,lumeo-checkbox-group,lumeo-radio-group,lumeo-file-upload,lumeo-otp-input,lumeo-mask-input,lumeo-phone-input,lumeo-time-picker,lumeo-date-time-picker,lumeo-date-range-picker,lumeo-slider,lumeo-rating,lumeo-tag-input,lumeo-signature-pad',
    host: { listeners: { input: 'edited()', change: 'edited()', focusout: 'left($event)' } },
    providers: [
      { provide: NG_VALUE_ACCESSOR, useExisting: core.forwardRef(() => LumeoValueAccessor), multi: true },
      { provide: NG_VALIDATORS, useExisting: core.forwardRef(() => LumeoValueAccessor), multi: true },
    ],
  } as never);
}

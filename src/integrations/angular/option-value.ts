import * as core from '@angular/core';
import { HAS_OBJECT } from '../../controls/base/choice/option-text.js';
import { isRecord } from '../../model/compare.js';
import { LumeoValueAccessor } from './directive.js';

/** Makes `[ngValue]` work on the options of a Lumeo control. Angular's own directive serves only a `<select>`. */
export class OptionValue {
  static ɵfac: unknown = core.ɵɵngDeclareFactory({
    minVersion: '12.0.0',
    version: '21.0.0',
    ngImport: core,
    type: OptionValue,
    deps: [],
    target: core.ɵɵFactoryTarget.Directive,
  } as never);

  static ɵdir: core.ɵɵDirectiveDeclaration<
    OptionValue,
    'option[ngValue],lumeo-select-item[ngValue]',
    never,
    { ngValue: { alias: 'ngValue'; required: false } },
    Record<never, never>,
    never,
    never,
    true,
    never
  > = core.ɵɵngDeclareDirective({
    minVersion: '14.0.0',
    version: '21.0.0',
    ngImport: core,
    type: OptionValue,
    isStandalone: true,
    selector: 'option[ngValue],lumeo-select-item[ngValue]',
    inputs: { ngValue: 'ngValue' },
  } as never);

  readonly #option = core.inject<core.ElementRef<HTMLElement>>(core.ElementRef).nativeElement;
  readonly #accessor = core.inject(LumeoValueAccessor, { optional: true });

  set ngValue(value: unknown) {
    const option = this.#option;
    if (!this.#accessor) return;
    this.ngOnDestroy();
    if (!isRecord(value)) {
      option.setAttribute('value', `${value ?? ''}`);
      this.#accessor.optionValues.set(option, value);
      return;
    }
    option.removeAttribute('value');
    // The setter of an <option> would turn the object into text.
    if (option.localName === 'option') Object.defineProperty(option, 'value', { value, configurable: true });
    else Object.assign(option, { value });
    option.setAttribute(HAS_OBJECT, '');
  }

  /** @internal */
  ngOnDestroy(): void {
    this.#accessor?.optionValues.delete(this.#option);
    if (this.#option.localName === 'option') Reflect.deleteProperty(this.#option, 'value');
  }
}

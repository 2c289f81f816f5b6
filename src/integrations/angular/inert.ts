import * as core from '@angular/core';

/**
 * Some directives exist only to type the elements' properties.
 * This is their stand-in at run time, and matches nothing.
 */
export class Inert {
  static ɵfac: unknown = core.ɵɵngDeclareFactory({
    minVersion: '12.0.0',
    version: '21.0.0',
    ngImport: core,
    type: Inert,
    deps: [],
    target: core.ɵɵFactoryTarget.Directive,
  } as never);

  static ɵdir: unknown = core.ɵɵngDeclareDirective({
    minVersion: '14.0.0',
    version: '21.0.0',
    ngImport: core,
    type: Inert,
    isStandalone: true,
    selector: 'lumeo-never',
  } as never);
}

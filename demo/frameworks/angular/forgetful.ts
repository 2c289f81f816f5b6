import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';

/** A mistake, kept to show its symptom: the schema hides from the compiler that `LumeoDirectives` is missing. */
@Component({
  selector: 'main',
  imports: [ReactiveFormsModule],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: '<lumeo-checkbox [formControl]="terms">I accept the terms</lumeo-checkbox>',
})
export class Forgetful {
  readonly terms = new FormControl(true);
}

import { Component } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule, Validators, type AbstractControl } from '@angular/forms';
import type { LumeoValidSubmitEvent } from 'lumeo-forms';
import { LumeoDirectives } from 'lumeo-forms/angular';
import { register } from '../all-apps/registration';

const inOrder = ({ value }: AbstractControl) =>
  value.from > value.to ? { order: 'The stay must end after it begins.' } : null;

@Component({
  selector: 'main',
  imports: [ReactiveFormsModule, LumeoDirectives],
  template: `
    <lumeo-form [formGroup]="booking" (lumeo-valid-submit)="save($event)">
      <lumeo-form-field label="Name">
        <lumeo-input formControlName="name" />
      </lumeo-form-field>
      <lumeo-form-field label="Email">
        <input formControlName="email" />
      </lumeo-form-field>
      <ng-container formGroupName="stay">
        <lumeo-form-field label="From"><lumeo-date-picker formControlName="from" /></lumeo-form-field>
        <lumeo-form-field label="To"><lumeo-date-picker formControlName="to" /></lumeo-form-field>
        <lumeo-form-message for="stay" />
      </ng-container>
      <lumeo-button type="submit">Book</lumeo-button>
      <lumeo-button variant="outline" (click)="booking.reset()">Start again</lumeo-button>
    </lumeo-form>
  `,
})
export class BookingForm {
  readonly booking = new FormGroup({
    name: new FormControl('', Validators.required),
    email: new FormControl('', [Validators.required, Validators.email]),
    stay: new FormGroup({ from: new FormControl('2030-05-01'), to: new FormControl('2030-05-08') }, inOrder),
  });

  save(event: LumeoValidSubmitEvent) {
    event.detail.respondWith(register(this.booking.value));
  }
}

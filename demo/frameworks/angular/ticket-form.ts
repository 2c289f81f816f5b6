import { JsonPipe } from '@angular/common';
import { Component, signal } from '@angular/core';
import { email, form, FormField, min, minLength, readonly, required, validate } from '@angular/forms/signals';
import type { LumeoValidSubmitEvent } from 'lumeo-forms';
import { LumeoDirectives } from 'lumeo-forms/angular';
import { register } from '../all-apps/registration';

@Component({
  selector: 'main',
  imports: [FormField, LumeoDirectives, JsonPipe],
  template: `
    <lumeo-form [formRoot]="ticket" (lumeo-valid-submit)="save($event)">
      <lumeo-form-field label="Name"><lumeo-input [formField]="ticket.name" /></lumeo-form-field>
      <lumeo-form-field label="Email"><input [formField]="ticket.email" /></lumeo-form-field>

      <lumeo-form-field label="Adults"><lumeo-number-input [formField]="ticket.seats.adults" /></lumeo-form-field>
      <lumeo-form-field label="Children"><lumeo-number-input [formField]="ticket.seats.children" /></lumeo-form-field>
      <lumeo-form-message for="seats" />
      <lumeo-form-field label="School" show-if="seats.children > 4"><lumeo-input [formField]="ticket.school" /></lumeo-form-field>
      <lumeo-checkbox [formField]="ticket.isFinal">These details are final</lumeo-checkbox>
      <lumeo-button type="submit">Book</lumeo-button>
    </lumeo-form>
    <pre>{{ values() | json }}</pre>
  `,
})
export class TicketForm {
  readonly values = signal({ name: '', email: '', school: '', seats: { adults: 1, children: 0 }, isFinal: false });
  readonly ticket = form(this.values, (path) => {
    required(path.name);
    minLength(path.name, 2);
    email(path.email);
    required(path.school);

    min(path.seats.adults, 1);
    readonly(path.name, ({ valueOf }) => valueOf(path.isFinal));
    validate(path.seats, ({ value }) =>
      value().adults + value().children > 6 ? { kind: 'full', message: 'A ticket is for 6 people at most.' } : null,
    );
  });

  save(event: LumeoValidSubmitEvent) {
    event.detail.respondWith(register(this.values()));
  }
}

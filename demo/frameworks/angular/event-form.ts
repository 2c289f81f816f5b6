import { Component, signal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { FormArray, FormControl, FormGroup, ReactiveFormsModule, Validators } from '@angular/forms';
import type { LumeoValidSubmitEvent } from 'lumeo-forms';
import { LumeoDirectives } from 'lumeo-forms/angular';
import { register, toJson } from '../all-apps/registration';

const requiredText = () => new FormControl('', { nonNullable: true, validators: Validators.required });
const newGuest = () => new FormGroup({ name: requiredText() });

@Component({
  selector: 'main',
  imports: [ReactiveFormsModule, LumeoDirectives],
  templateUrl: './event-form.html',
})
export class EventForm {
  readonly step = signal('you');
  readonly booking = new FormGroup({
    name: requiredText(),
    invoice: new FormControl(false),
    company: requiredText(),
    seats: new FormControl(1, Validators.required),
    guests: new FormArray([newGuest()]),
  });

  constructor() {
    const { seats, guests } = this.booking.controls;
    seats.valueChanges.subscribe((count) => {
      if (!count || seats.invalid) return;
      while (guests.length < count) guests.push(newGuest());
      while (guests.length > count) guests.removeAt(-1);
    });
  }

  save({ detail }: LumeoValidSubmitEvent) {
    detail.respondWith(register(detail.model));
  }

  readonly value = toSignal(this.booking.valueChanges, { initialValue: this.booking.value });
  readonly toJson = toJson;
}

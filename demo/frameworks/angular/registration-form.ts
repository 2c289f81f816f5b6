import { Component, inject, signal } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule, Validators, type AbstractControl } from '@angular/forms';
import type { LumeoValidSubmitEvent } from 'lumeo-forms';
import { LumeoDirectives } from 'lumeo-forms/angular';
import {
  blank,
  checkUsername,
  example,
  newGuest,
  register,
  toJson,
  type Guest,
  type Registration,
} from '../all-apps/registration';

async function isFree({ value }: AbstractControl<string>) {
  const message = await checkUsername(value);
  return message ? { taken: message } : null;
}

@Component({
  selector: 'main',
  imports: [ReactiveFormsModule, LumeoDirectives],
  templateUrl: './registration-form.html',
})
export class RegistrationForm {
  private readonly build = inject(NonNullableFormBuilder);

  readonly user = this.build.group({
    username: ['', Validators.required, isFree],
    email: ['', [Validators.required, Validators.email]],
    password: ['', Validators.minLength(8)],
    bio: '',
    age: this.build.control<number | null>(null, Validators.min(18)),
    born: this.build.control<string | null>(null),
    plan: '',
    company: [{ value: '', disabled: true }, Validators.required],
    languages: this.build.control<string[]>([]),
    city: '',
    contact: this.build.control<string | null>(null),
    topics: this.build.control<string[]>([]),
    newsletter: false,
    terms: [false, Validators.requiredTrue],
    photos: this.build.control<File[]>([]),
    guests: this.build.array<ReturnType<RegistrationForm['guestGroup']>>([]),
  });
  readonly showsValues = signal(false);
  readonly shared = { blank, example, toJson };

  constructor() {
    const { plan, company } = this.user.controls;
    plan.valueChanges.subscribe((value) => (value === 'business' ? company.enable() : company.disable()));
  }

  addGuest(guest = newGuest()) {
    this.user.controls.guests.push(this.guestGroup(guest));
  }

  load(registration: Registration) {
    this.user.controls.guests.clear();
    for (const guest of registration.guests) this.addGuest(guest);
    this.user.reset(registration);
  }

  save(event: LumeoValidSubmitEvent) {
    event.detail.respondWith(register(this.user.getRawValue()));
  }

  guestGroup({ id, name }: Guest) {
    return this.build.group({ id, name: [name, Validators.required] });
  }
}

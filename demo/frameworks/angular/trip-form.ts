import { Component } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { LumeoDirectives } from 'lumeo-forms/angular';
import { toJson } from '../all-apps/registration';
import { firstTrip } from '../all-apps/trip';

@Component({
  selector: 'main',
  imports: [FormsModule, LumeoDirectives],
  template: `
    <form>
      <lumeo-otp-input name="code" aria-label="code" [(ngModel)]="trip.code" />
      <lumeo-mask-input name="card" aria-label="card" mask="00-00" [(ngModel)]="trip.card" />
      <lumeo-phone-input name="phone" aria-label="phone" [(ngModel)]="trip.phone" />
      <lumeo-time-picker name="time" aria-label="time" [(ngModel)]="trip.time" />
      <lumeo-date-time-picker name="moment" aria-label="moment" [(ngModel)]="trip.moment" />
      <lumeo-date-range-picker name="stay" aria-label="stay" [(ngModel)]="trip.stay" />
      <lumeo-slider name="budget" aria-label="budget" range [(ngModel)]="trip.budget" />
      <lumeo-rating name="stars" aria-label="stars" [(ngModel)]="trip.stars" />
      <lumeo-tag-input name="tags" aria-label="tags" [(ngModel)]="trip.tags" />
      <lumeo-signature-pad name="signature" aria-label="signature" [(ngModel)]="trip.signature" />
    </form>
    <lumeo-button (click)="startAgain()">Start again</lumeo-button>
    <pre>{{ toJson(trip) }}</pre>
  `,
})
export class TripForm {
  readonly toJson = toJson;
  trip = firstTrip();

  startAgain() {
    this.trip = firstTrip();
  }
}

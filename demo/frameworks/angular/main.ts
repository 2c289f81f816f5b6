import { provideZoneChangeDetection, type Type } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { BookingForm } from './booking-form';
import { DeliveryForm } from './delivery-form';
import { EventForm } from './event-form';
import { Forgetful } from './forgetful';
import { LeagueForm } from './league-form';
import { OrderForm } from './order-form';
import { PartyForm } from './party-form';
import { Preferences } from './preferences';
import { Profile } from './profile';
import { RegistrationForm } from './registration-form';
import { TicketForm } from './ticket-form';
import { TripForm } from './trip-form';
import 'lumeo-forms';

const PAGES: Record<string, Type<unknown>> = {
  booking: BookingForm,
  delivery: DeliveryForm,
  event: EventForm,
  forgetful: Forgetful,
  league: LeagueForm,
  order: OrderForm,
  party: PartyForm,
  preferences: Preferences,
  profile: Profile,
  ticket: TicketForm,
  trip: TripForm,
};

async function start(query: URLSearchParams) {
  const page = [...query.keys()].map((key) => PAGES[key]).find(Boolean) ?? RegistrationForm;
  if (query.has('zone')) await import('zone.js' as string);
  await bootstrapApplication(page, { providers: query.has('zone') ? [provideZoneChangeDetection()] : [] });
}

start(new URLSearchParams(location.search));

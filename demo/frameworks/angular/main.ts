import { bootstrapApplication } from '@angular/platform-browser';
import { Profile } from './profile';
import { RegistrationForm } from './registration-form';

async function start() {
  const isProfile = location.search === '?profile';
  // The library may come before or after the app starts. One page tries each order.
  if (!isProfile) await import('lumeo-forms');
  await bootstrapApplication(isProfile ? Profile : RegistrationForm);
  await import('lumeo-forms');
}

start();

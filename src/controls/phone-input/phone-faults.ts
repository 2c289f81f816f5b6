import { getExampleNumber } from 'libphonenumber-js/max/es6';
import examples from 'libphonenumber-js/mobile/examples';
import { sayForm } from '../../messages/sections/form.js';
import { sayPhone } from '../../messages/sections/phone.js';
import type { Faults } from '../base/value/faults.js';
import type { Wording } from '../base/wording.js';
import type { PhoneReading } from './read-phone.js';

/** A number of the same country, in the form that the person is using. */
function exampleFor({ country, international }: PhoneReading): string | undefined {
  const example = getExampleNumber(country || 'US', examples);
  return country && !international ? example?.formatNational() : example?.formatInternational();
}

/** What is wrong with the text of a phone input. */
export function findPhoneFaults(reading: PhoneReading, isRequired: boolean, wording: Wording): Faults | undefined {
  if (reading.fault) {
    const params = { label: wording.label, example: exampleFor(reading) };
    return { validity: { badInput: true }, validationMessage: sayPhone(reading.fault, wording.locale, params) };
  }
  if (reading.number || !isRequired) return undefined;
  const validationMessage = sayForm('required', wording.locale, { label: wording.label });
  return { validity: { valueMissing: true }, validationMessage };
}

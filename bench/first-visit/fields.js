// Takes the place of ../page/fields.js, so that each contestant builds the sign-up form.
export * from '../page/fields.js';

export const fields = () => [
  { name: 'fullname', label: 'Full name', help: 'As on your passport' },
  { name: 'email', label: 'Email', help: 'We send a link to confirm it' },
  { name: 'username', label: 'Username', help: 'Others can see this' },
  { name: 'town', label: 'Town', help: 'For events near you' },
];

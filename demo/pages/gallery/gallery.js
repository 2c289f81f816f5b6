import { toast } from '/dist/lumeo.js';
import { profile, sampleProfile } from '../rules/profile.js';
import { build } from './build.js';
import { showLiveState } from './live-state.js';
import { specimenCard } from './specimen-card.js';
import { actions, layout } from './specimens/actions-and-layout.js';
import { choices } from './specimens/choices.js';
import { flows } from './specimens/flows.js';
import { forms } from './specimens/forms.js';
import { pickers } from './specimens/pickers.js';
import { profileForm } from './specimens/profile-form.js';
import { text } from './specimens/text.js';
import { connectSwitches } from './switches.js';

const GROUPS = {
  Text: text,
  Pickers: pickers,
  Choices: choices,
  Actions: actions,
  Forms: forms,
  Flows: flows,
  Layout: layout,
};

const idOf = ({ title }) => title.toLowerCase().replaceAll(' ', '-');

function section(subject) {
  const { title, description, tags, specimens } = subject;
  const links = tags.map((tag) => build('a', { href: `/api.html#${tag}`, title: 'API reference' }, `<${tag}>`));
  return build(
    'section',
    { id: idOf(subject) },
    build('div', { class: 'heading' }, build('h2', {}, title), ...links),
    build('p', {}, description),
    ...specimens.flatMap((specimen) => [build('h3', {}, specimen.title), specimenCard(specimen, title)]),
  );
}

for (const [name, subjects] of Object.entries(GROUPS)) {
  const items = subjects.map((each) => build('li', {}, build('a', { href: `#${idOf(each)}` }, each.title)));
  document.querySelector('.contents').append(build('p', {}, name), build('ul', { 'aria-label': name }, ...items));
  document.querySelector('#specimens').append(...subjects.map(section));
}

const showcase = document.querySelector('#showcase');
showcase.prepend(specimenCard(profileForm, 'Profile'));
const form = Object.assign(showcase.querySelector('lumeo-form'), { validator: profile, model: sampleProfile });
form.addEventListener('lumeo-submit-success', ({ detail }) =>
  toast.show({ title: 'Saved', description: `The server has the profile of ${detail.body.name}.`, variant: 'success' }),
);
showLiveState(form, showcase.querySelector('.state'));
connectSwitches(document.querySelector('#settings'));

// The browser may have looked for the address's section before it was built.
document.getElementById(location.hash.slice(1))?.scrollIntoView();

import { toast } from '/dist/lumeo.js';
// For the phone input, which no bundle has.
import '/dist/lumeo-loader.js';
import { profile, sampleProfile } from '../rules/profile.js';
import { build } from './build.js';
import { showLiveState } from './live-state.js';
import { specimenCard } from './specimen-card.js';
import { actions, layout } from './specimens/actions-and-layout.js';
import { appearances } from './specimens/appearances.js';
import { choices } from './specimens/choices.js';
import { dateRanges } from './specimens/date-ranges.js';
import { flows } from './specimens/flows.js';
import { forms } from './specimens/forms.js';
import { lists } from './specimens/lists.js';
import { masks } from './specimens/masks.js';
import { money } from './specimens/money.js';
import { pickers } from './specimens/pickers.js';
import { profileForm } from './specimens/profile-form.js';
import { signaturePad } from './specimens/signature-pad.js';
import { sliders } from './specimens/sliders.js';
import { tagsAndCodes } from './specimens/tags.js';
import { text } from './specimens/text.js';
import { times } from './specimens/times.js';
import { connectSwitches } from './switches.js';

const GROUPS = {
  Text: [...text, ...money, ...masks, ...tagsAndCodes],
  Pickers: [...pickers, ...lists, ...times, ...dateRanges, ...signaturePad],
  Choices: [...choices, ...appearances, ...sliders],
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

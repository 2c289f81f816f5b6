// The browser's half: builds the form of a case, fills it in, and tells what the form made of it.
import '../../src/entries/index.js';
import { comparable, PATHS, QUESTIONS, validatorsFor } from './questions.js';

const nextTask = () => new Promise((resolve) => setTimeout(resolve));

function enter(control, text) {
  const { localName, type } = control;
  if (type === 'file' || localName === 'lumeo-file-upload') {
    const transfer = new DataTransfer();
    if (text) transfer.items.add(new File(['Hello'], text));
    control.files = transfer.files;
  } else if (type === 'radio' || (type === 'checkbox' && control.value !== 'on')) {
    control.checked = control.value === text;
  } else if (type === 'checkbox' || localName === 'lumeo-switch') {
    control.checked = text === 'true';
  } else {
    control.value = localName === 'lumeo-checkbox-group' ? [text].filter(Boolean) : text;
  }
  control.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
}

async function build(example, address) {
  const { question, place, isGenerated, control, encoding, isEnhanced } = example;
  const form = document.createElement(isGenerated ? 'lumeo-auto-form' : 'lumeo-form');
  const { page } = validatorsFor(example);
  const sibling = place === 'row' ? '<input name="rows[0].name">' : '';
  const controls = isGenerated ? '' : sibling + QUESTIONS[question].controls[control];
  // The button skips the checks, so that the server also gets what the browser refuses.
  form.innerHTML = `${controls.replaceAll('name="a"', `name="${PATHS[place]}"`)}<button id="send" formnovalidate>Send</button>`;
  Object.assign(form, isGenerated ? { schema: page } : { validator: page });
  Object.assign(form, { action: address, target: 'reply', enhance: isEnhanced });
  Object.assign(form, encoding === 'query' ? { method: 'get' } : { method: 'post', enctype: encoding });
  document.querySelector('main').replaceChildren(form);
  await form.updateComplete;
  await nextTask();
  if (isGenerated && place === 'row' && !form.model.rows?.length) form.querySelector('lumeo-form-array').add();
  await nextTask();
  return form;
}

window.fillIn = async (example, address) => {
  const { question, place, answer } = example;
  const form = await build(example, address);
  const named = (name) => form.querySelectorAll(`[name="${name}"]:not(lumeo-form-field)`);
  for (const control of named('rows[0].name')) enter(control, 'Tea');
  if (!named(PATHS[place]).length) throw new Error(`There is no control in ${form.innerHTML}`);
  if (answer !== 'untouched')
    for (const control of named(PATHS[place])) enter(control, QUESTIONS[question][answer] ?? '');
  const isValid = await form.validate();
  const errors = Object.keys(form.controller.errors);
  window.outcome = new Promise((resolve) => {
    form.addEventListener('lumeo-valid-submit', ({ detail }) =>
      resolve({ isValid, errors, value: comparable(detail.model) }),
    );
  });
};

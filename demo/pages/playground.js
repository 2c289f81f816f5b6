import '/dist/lumeo.js';

const form = document.querySelector('lumeo-auto-form');
const script = form.querySelector('script');
const editor = document.querySelector('#schema');
const model = document.querySelector('#model');

const showModel = () => (model.textContent = JSON.stringify(form.model, null, 2));

editor.value = JSON.stringify(JSON.parse(script.textContent), null, 2);
// The form reads its script again when the text changes, and says what is wrong with it.
editor.addEventListener('input', () => (script.textContent = editor.value));
form.controller.subscribe(showModel);
form.addEventListener('lumeo-valid-submit', (event) => event.detail.respondWith(undefined));
showModel();

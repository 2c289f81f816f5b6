import { build } from './build.js';
import { highlight } from './highlight.js';

const FACTS = ['isValid', 'isSubmitting', 'submitCount', 'dirtyFields', 'touchedFields'];

const readable = (key, value) =>
  value instanceof File
    ? value.name
    : key === 'password' && typeof value === 'string'
      ? '•'.repeat(value.length)
      : value;

/** One line for each key. */
function format(object) {
  const lines = Object.entries(object).map(
    ([key, value]) => `  "${key}": ${JSON.stringify(readable(key, value), readable)}`,
  );
  return lines.length ? `{\n${lines.join(',\n')}\n}` : '{}';
}

const inWords = (fact) => (typeof fact === 'object' ? [...fact].join(', ') || 'none' : `${fact}`);

/** Keeps the panel in step with the form's controller. */
export function showLiveState({ controller }, panel) {
  function show() {
    const rows = FACTS.map((name) =>
      build('div', {}, build('dt', {}, name), build('dd', {}, inWords(controller[name]))),
    );
    panel.querySelector('dl').replaceChildren(...rows);
    for (const name of ['model', 'errors']) {
      panel.querySelector(`#${name}`).replaceChildren(...highlight(format(controller[name]), 'json'));
    }
  }
  controller.subscribe(show);
  show();
}

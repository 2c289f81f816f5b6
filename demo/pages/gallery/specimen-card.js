import { toast } from '/dist/lumeo.js';
import { build } from './build.js';
import { highlight } from './highlight.js';

function withoutIndent(text) {
  const [indent] = /(?<=^\n) */.exec(text) ?? [''];
  return text.replaceAll(`\n${indent}`, '\n').trim();
}

async function copy(source, details) {
  try {
    await navigator.clipboard.writeText(source);
    toast.show({ title: 'Markup copied', variant: 'success', duration: 2500 });
  } catch {
    details.open = true;
    getSelection().selectAllChildren(details.querySelector('code'));
    toast.show({ title: 'The browser refused to copy', description: 'The markup is selected.', variant: 'warning' });
  }
}

/** Shows a specimen running, over its source. The one text serves for both, so the two cannot differ. */
export function specimenCard({ title, markup, layout = 'single' }, subject) {
  const source = withoutIndent(markup);
  const content = document.createRange().createContextualFragment(source);
  // Chromium 147 does not run a module that was parsed in this way.
  for (const script of content.querySelectorAll('script[type=module]')) {
    script.replaceWith(build('script', { type: 'module' }, script.text));
  }
  const name = `${subject}: ${title}`;
  const details = build(
    'details',
    {},
    build('summary', { 'aria-label': `Markup of ${name}` }, 'Markup'),
    build('pre', {}, build('code', {}, ...highlight(source, 'markup'))),
  );
  const button = build('lumeo-button', { variant: 'ghost', size: 'sm', 'aria-label': `Copy ${name}` }, 'Copy');
  button.addEventListener('click', () => copy(source, details));
  const preview = build('div', { class: `preview ${layout}` }, content);
  return build('div', { class: 'card' }, preview, build('div', { class: 'source' }, button, details));
}

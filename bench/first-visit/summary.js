// Only Lumeo has an error summary of its own, so the others get this one.
import { fields, REQUIRED } from './fields.js';

export function addSummary(inputAt) {
  document.addEventListener('click', ({ target }) => {
    if (target.localName !== 'button') return;
    const links = fields().flatMap(({ name, label }, index) => {
      if (inputAt(index).value) return [];
      return Object.assign(document.createElement('a'), { href: `#${name}`, textContent: `${label}: ${REQUIRED}` });
    });
    document.querySelector('#summary').replaceChildren(...links);
  });
}

import { fixture } from '@open-wc/testing';
import { settled } from '../support/waiting.js';

export function valuesOfX(form) {
  return [...new FormData(form)].filter(([name]) => /^x($|\.)/.test(name)).map(([, value]) => value.name ?? value);
}

/**
 * Puts markup on the page. `control` is the first element named `x`. `sent` gets the query string of each submission,
 * which goes no further. `values` gives what the first form would send under `x`, or `x.member`, now.
 */
export async function stage(markup) {
  const root = await fixture(`<div>${markup}</div>`);
  const form = root.querySelector('form');
  const sent = [];
  root.addEventListener('submit', (event) => {
    event.preventDefault();
    sent.push(`${new URLSearchParams(new FormData(event.target, event.submitter))}`);
  });
  await settled();
  const values = () => valuesOfX(form);
  return { root, form, sent, values, control: root.querySelector('[name=x]'), find: (css) => root.querySelector(css) };
}

/** Gives a list that gets the type of each such event that reaches the target. */
export function record(target, ...types) {
  const seen = [];
  for (const type of types) target.addEventListener(type, () => seen.push(type));
  return seen;
}

export const cancel = (event) => event.preventDefault();

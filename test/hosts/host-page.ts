// Whole pages in a frame, for hosts that take over the document or its history, and the examples of the guides.
import { fixture } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { endpoint } from '../support/endpoint.js';
import { aimAt } from '../support/person.js';
import { settled, until } from '../support/waiting.js';

/** The code blocks of a page in docs/. */
export async function examplesIn(guide) {
  const text = await (await fetch(`/docs/${guide}.md`)).text();
  return [...text.matchAll(/```\w+\n(.*?)```/gs)].map(([, code]) => code);
}

export const htmlReply = (body, status = 200, headers = {}) => ({
  status,
  headers: { 'content-type': 'text/html; charset=utf-8', ...headers },
  body,
});

/** Serves a page and shows it in a frame, once its elements are defined. */
export async function openPage(html, headers = {}) {
  const server = await endpoint(htmlReply(html, 200, headers));
  const frame = await fixture(`<iframe src="${server.url}" width="600" height="450" style="border:0"></iframe>`);
  const $ = (selector) => frame.contentDocument.querySelector(selector);
  await until(() => $('lumeo-form:defined') && frame.contentDocument.readyState === 'complete');
  await settled();
  frame.contentWindow.focus();

  async function click(selector) {
    const [x, y] = await aimAt($(selector));
    const { left, top } = frame.getBoundingClientRect();
    await sendMouse({ type: 'click', position: [Math.round(x + left), Math.round(y + top)] });
    await settled();
  }
  return { $, click, server, window: frame.contentWindow };
}

/** The tags of the elements under a root, to tell that nothing was lost or doubled. */
export const census = (root) => [...root.querySelectorAll('*')].map(({ localName }) => localName).sort();

// Puts a form on the page, and reads it as a person or a server would.
import { fixture } from '@open-wc/testing';
import '../../src/entries/lite.js';
import '../../src/entries/elements/button.js';
import '../../src/entries/elements/checkbox.js';
import '../../src/entries/elements/input.js';
import '../../src/entries/elements/textarea.js';
import { endpoint } from './endpoint.js';
import { deferred, settled } from './waiting.js';

/** The text that can be seen in a node, through shadow roots and slots. */
export function visibleText(node) {
  if (node instanceof Text) return node.data;
  if (!(node instanceof Element) || getComputedStyle(node).display === 'none') return '';
  const assigned = node instanceof HTMLSlotElement ? node.assignedNodes() : [];
  const children = assigned.length ? assigned : (node.shadowRoot ?? node).childNodes;
  return [...children].map(visibleText).join(' ').replace(/\s+/g, ' ').trim();
}

export const messageIn = (element) => element.shadowRoot.querySelector('[part~=message]')?.textContent ?? '';

/**
 * Mounts markup. In it, `SEND` stands for the attributes that post natively to a real server, into a frame so that
 * the test's page stays, and `URL` for that server's address.
 */
export async function mount(markup, reply: unknown = { status: 204 }) {
  const server = await endpoint(reply);
  const target = `frame-${crypto.randomUUID()}`;
  const html = markup
    .replaceAll('SEND', `action="URL" method="post" target="${target}"`)
    .replace(/\bURL\b/g, server.url);
  const page = await fixture(`<div>${html}</div>`);
  // A frame costs more than most tests do, so there is one only where it is used.
  const frame = Object.assign(document.createElement('iframe'), { name: target, hidden: true });
  const targetFrame = () => (frame.isConnected ? frame : page.appendChild(frame));
  if (markup.includes('SEND')) targetFrame();
  const $ = (selector) => page.querySelector(selector);
  const control = (name) => $(`:not(lumeo-form-field,lumeo-form-item,lumeo-form-array)[name="${name}"]`);
  const field = (name) => control(name).closest('lumeo-form-field');
  const events = [];
  for (const type of ['submit', 'lumeo-submit', 'lumeo-invalid-submit', 'lumeo-valid-submit', 'lumeo-change']) {
    page.addEventListener(type, (event) => events.push(event));
  }
  for (const type of ['lumeo-submit-success', 'lumeo-submit-error'])
    page.addEventListener(type, (event) => events.push(event));
  await settled();
  return {
    page,
    server,
    $,
    control,
    field,
    /** A hidden frame for a native post to go into. */
    targetFrame,
    form: $('lumeo-form,lumeo-auto-form'),
    message: (name) => messageIn(field(name)),
    heard: (type) => events.filter((event) => event.type === type),
    /** The bodies of all the posts, once the first has arrived. */
    async posted() {
      await server.request();
      await settled();
      return (await server.requests()).map(({ body }) => body);
    },
  };
}

/** An async validator whose calls the test answers: `check.calls[0].resolve('Taken')`. */
export function heldCheck() {
  const check = (value, context) => {
    const call = Object.assign(deferred(), { value }, context);
    check.calls.push(call);
    return call.promise;
  };
  check.calls = [];
  return check;
}

/** Collects console messages of one level for each test of the surrounding suite. */
export function captureConsole(level) {
  const original = console[level];
  const messages = [];
  beforeEach(() => {
    messages.length = 0;
    console[level] = (...parts) => messages.push(parts.filter((part) => !(part instanceof Node)).join(' '));
  });
  afterEach(() => (console[level] = original));
  return messages;
}

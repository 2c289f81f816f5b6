// What a person does, with the browser's real keyboard and mouse.
import { executeServerCommand, sendKeys, sendMouse } from '@web/test-runner-commands';
import { painted, settled, until } from './waiting.js';

const DOUBLE_CLICK_MS = 500;
let latestPress = -Infinity;
let pressOfEarlierTest = -Infinity;
addEventListener('pointerdown', ({ timeStamp }) => (latestPress = timeStamp), true);
beforeEach(() => void (pressOfEarlierTest = latestPress));

/** A press that follows the last test's at once, and in the same place, would be the second half of a double click. */
function newGesture() {
  return until(() => performance.now() - pressOfEarlierTest > DOUBLE_CLICK_MS);
}

export async function type(text) {
  await sendKeys({ type: text });
  await settled();
}

/** A Tab past the end of the page would give focus to Firefox's toolbar, and no later test would get it back. */
function addLastStop(isBackwards) {
  const stop = Object.assign(document.createElement('span'), { tabIndex: 0 });
  document.body[isBackwards ? 'prepend' : 'append'](stop);
  return stop;
}

/** Presses each key in turn. A key may have modifiers, as in `Shift+Tab`. The space bar is `' '`. */
export async function press(...keys) {
  for (const chord of keys) {
    const modifiers = chord.split(/\+(?=.)/);
    const key = modifiers.pop();
    for (const down of modifiers) await sendKeys({ down });
    const lastStop = key === 'Tab' && addLastStop(modifiers.includes('Shift'));
    await sendKeys({ press: key });
    if (lastStop) lastStop.remove();
    for (const up of modifiers) await sendKeys({ up });
  }
  await settled();
}

export function centreOf(element) {
  element.scrollIntoView({ block: 'nearest' });
  const { x, y, width, height } = element.getBoundingClientRect();
  return [Math.round(x + width / 2), Math.round(y + height / 2)];
}

/** Where to point at an element. Just after a scroll, a click may still land on what was there before. */
export async function aimAt(element) {
  const { top } = element.getBoundingClientRect();
  centreOf(element);
  if (element.getBoundingClientRect().top !== top) await painted();
  return centreOf(element);
}

export async function click(element) {
  await sendMouse({ type: 'click', position: await aimAt(element) });
  await settled();
}

export async function doubleClick(element) {
  await newGesture();
  await executeServerCommand('double-click', await aimAt(element));
  await settled();
}

/** Pastes text at the caret, through the real clipboard. */
export async function paste(text) {
  const copy = (event) => {
    event.clipboardData.setData('text/plain', text);
    event.preventDefault();
  };
  // WebKit asks this before it copies from an empty selection.
  const allow = (event) => event.preventDefault();
  addEventListener('beforecopy', allow, { capture: true, once: true });
  addEventListener('copy', copy, { capture: true, once: true });
  await press('Control+c', 'Control+v');
}

/** Presses the mouse at the first point of the window, moves it through the others, and lets go. */
export async function drag(...points) {
  const [first, ...rest] = points.map((point) => point.map(Math.round));
  await sendMouse({ type: 'move', position: first });
  await sendMouse({ type: 'down' });
  for (const position of rest) await sendMouse({ type: 'move', position });
  await sendMouse({ type: 'up' });
  await settled();
}

/** Like `drag`, with a finger. One point is a tap. Only Chromium can do this. */
export async function touch(...points) {
  await newGesture();
  await executeServerCommand('touch', points);
  await settled();
}

/** Replaces a control's text by keyboard. Focus stays in it. */
export async function fill(control, text) {
  control.focus();
  const input = focusedElement();
  input.select();
  if (text) await type(text);
  else await press('Backspace');
}

/** The element that really has focus, however deep in shadow roots. */
export function focusedElement() {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

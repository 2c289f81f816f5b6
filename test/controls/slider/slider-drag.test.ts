import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { isChromium } from '../../support/accessibility-tree.js';
import { centreOf, drag, focusedElement, touch } from '../../support/person.js';
import { painted, until } from '../../support/waiting.js';
import { stage } from '../stage.js';
import { along, inputsOf, partsOf, slider } from './slider-stage.js';

const itWithTouch = isChromium ? it : it.skip;
const isWebKit = !isChromium && navigator.userAgent.includes('AppleWebKit');
const moveTo = (position) => sendMouse({ type: 'move', position }).then(painted);

/** Holds the mouse down at a point, and gives its pointer's id. */
async function holdAt(position) {
  let pointerId;
  addEventListener('pointerdown', (event) => ({ pointerId } = event), { once: true });
  await moveTo(position);
  await sendMouse({ type: 'down' });
  return pointerId;
}

describe('dragging a slider', () => {
  it('fires input on the way and one change at the end, also far outside it', async () => {
    const { control, seen, at } = await slider();
    await holdAt(at(50));
    await moveTo(at(60));
    expect([control.value, seen]).to.eql([60, ['input']]);
    await moveTo([at(130)[0], 300]);
    await sendMouse({ type: 'up' });
    await moveTo(at(10));
    expect([control.value, seen]).to.eql([100, ['input', 'input', 'change']]);
  });

  it('fires no change when the thumb is put back', async () => {
    const { seen, at } = await slider();
    await drag(at(50), at(70), at(50));
    expect(seen).not.to.include('change');
  });

  it('does not move a thumb that is only pressed, off its centre or with a refused number', async () => {
    const { control, seen, at } = await slider('value="50.5" min="0"');
    await drag(at(52));
    expect([control.value, seen, focusedElement() === inputsOf(control)[0]]).to.eql([50.5, [], true]);
  });

  it('takes a press on a thumb that has no value as the answer', async () => {
    const { control, seen, at } = await slider('value=""');
    await drag(at(51));
    expect([control.value, seen]).to.eql([50, ['input', 'change']]);
  });

  it('moves and focuses the nearest thumb at a press on the track, and goes on dragging it', async () => {
    const { control, at } = await slider('range value="20,80"');
    await drag(at(60), at(30));
    expect([control.value, focusedElement() === inputsOf(control)[1]]).to.eql([[20, 30], true]);
  });

  it('leaves focus on that thumb inside a label', async () => {
    const { control } = await stage('<label>Price <lumeo-slider name="x" range></lumeo-slider></label>');
    await drag(along(control, 80));
    expect(focusedElement() === inputsOf(control)[1]).to.be.true;
  });

  it('stops one thumb at the other, which stays', async () => {
    const { control, at } = await slider('range value="20,60"');
    await holdAt(at(20));
    await moveTo(at(90));
    expect(control.value).to.eql([60, 60]);
    await moveTo(at(40));
    await sendMouse({ type: 'up' });
    expect(control.value).to.eql([40, 60]);
  });

  for (const [value, path, end] of [
    ['0,0', [0, 30], [0, 30]],
    ['0,0', [0, -4, 30], [0, 30]],
    ['100,100', [100, 70], [70, 100]],
    ['99,100', [100, 70], [69, 100]],
    ['50,50', [50, 70], [50, 70]],
    ['50,50', [50, 30], [30, 50]],
    ['50,50', [70], [50, 70]],
    ['50,50', [30], [30, 50]],
  ] as const) {
    it(`parts thumbs at ${value} with a pointer at ${path.join(', then ')}`, async () => {
      const { control, at } = await slider(`range value="${value}"`);
      await drag(...path.map(at));
      expect(control.value).to.eql(end);
    });
  }

  for (const [attributes, percent, sent] of [
    ['min="0" max="1" step="0.1"', 31, '0.3'],
    ['min="-1" max="1" step="0.1"', 49, '0'],
    ['min="0" max="0.7" step="any"', 10, '0.07'],
    ['min="0" max="95" step="10"', 100, '90'],
  ] as const) {
    it(`gives ${sent} with ${attributes}`, async () => {
      const { control, values, at } = await slider(attributes);
      await drag(at(80), at(percent));
      expect([values(), control.answerText]).to.eql([[sent], sent]);
    });
  }

  it('counts from the right on a right-to-left page', async () => {
    const { control, at } = await slider('range value="20,80"', 'dir="rtl"');
    await drag(at(80), at(90));
    expect([control.value, centreOf(partsOf(control, 'thumb')[0])]).to.eql([[10, 80], at(90)]);
  });

  // Under `zoom`, WebKit gives boxes in other units than pointers.
  for (const style of ['scale: 0.5', 'rotate: -90deg', 'scale: -1 1', ...(isWebKit ? [] : ['zoom: 1.5'])]) {
    it(`follows the pointer under ${style}`, async () => {
      const { control } = await slider('step="10" value="80"', `style="width: 484px; padding: 150px 0; ${style}"`);
      const [thumb] = partsOf(control, 'thumb');
      const target = centreOf(thumb);
      control.value = 20;
      await drag(centreOf(thumb), target);
      expect(control.value).to.equal(80);
    });
  }

  it('goes on while a framework echoes the value', async () => {
    const { control, seen, at } = await slider('range value="20,80"');
    control.addEventListener('input', () => (control.value = [...control.value]));
    await drag(at(20), at(30), at(40));
    expect([control.value, seen.filter((type) => type === 'change')]).to.eql([[40, 80], ['change']]);
  });

  // WebKit's driver never lets go of the right button, which would spoil every later press.
  (isWebKit ? it.skip : it)('ignores the right button', async () => {
    const { control, root, seen, at } = await slider();
    root.addEventListener('contextmenu', (event) => event.preventDefault());
    await sendMouse({ type: 'click', position: at(10), button: 'right' });
    await moveTo(at(20));
    expect([control.value, seen]).to.eql([50, []]);
  });

  for (const attribute of ['readonly', 'disabled']) {
    it(`does nothing while ${attribute}`, async () => {
      const { control, seen, at } = await slider(attribute);
      await drag(at(10), at(20));
      expect([control.value, seen]).to.eql([50, []]);
    });
  }

  it('is over when the slider is moved in the page, and can start again', async () => {
    const { control, form, at } = await slider();
    await holdAt(at(10));
    form.append(control);
    await sendMouse({ type: 'move', position: [5, 400] });
    await sendMouse({ type: 'up' });
    await moveTo(at(30));
    expect(control.value).to.equal(10);
    await drag(at(70));
    expect(control.value).to.equal(70);
  });

  // No test driver can cancel a pointer, or add a second to the mouse, so these events are made up.
  const send = (control, type, init) =>
    control.shadowRoot.querySelector('.strip').dispatchEvent(new PointerEvent(type, { bubbles: true, ...init }));

  it('puts the value back when the browser cancels it', async () => {
    const { control, seen, at } = await slider();
    const pointerId = await holdAt(at(10));
    send(control, 'pointercancel', { pointerId });
    await moveTo(at(20));
    await sendMouse({ type: 'up' });
    expect([control.value, seen]).to.eql([50, ['input', 'input']]);
  });

  it('ignores a second finger', async () => {
    const { control, seen, at } = await slider('range');
    await holdAt(at(10));
    const [clientX, clientY] = at(70);
    for (const type of ['pointerdown', 'pointermove', 'pointerup']) {
      send(control, type, { pointerId: 99, pointerType: 'touch', buttons: 1, clientX, clientY });
    }
    await moveTo(at(20));
    await sendMouse({ type: 'up' });
    expect([control.value, seen]).to.eql([
      [20, 100],
      ['input', 'input', 'change'],
    ]);
  });
});

describe('a finger on a slider', () => {
  itWithTouch('taps and drags', async () => {
    const { control, seen, at } = await slider();
    await touch(at(20));
    expect([control.value, seen]).to.eql([20, ['input', 'change']]);
    await touch(at(20), at(40), at(70));
    expect([control.value, seen.filter((type) => type === 'change').length]).to.eql([70, 2]);
  });

  itWithTouch('scrolls the page without changing the value', async () => {
    const { control, form, seen, at } = await slider('', 'style="height: 300px; overflow: auto"');
    control.style.margin = '200px 0 900px';
    await painted();
    const [x, y] = at(20);
    await touch([x, y], [x + 2, y - 30], [x + 20, y - 80], [x + 40, y - 150]);
    await until(() => form.scrollTop > 0);
    expect([control.value, seen]).to.eql([50, []]);
  });
});

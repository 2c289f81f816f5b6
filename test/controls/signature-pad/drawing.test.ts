import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { click, drag, focusedElement, press, touch } from '../../support/person.js';
import { painted } from '../../support/waiting.js';
import { record } from '../stage.js';
import { draw, inkInFile, inkOnScreen, pad, partOf, pointOn, scribble } from './signing.js';

const itWithTouch = /Chrome/.test(navigator.userAgent) ? it : it.skip;
/** WebKit's driver never lets go of the right button, which spoils every later press. */
const itWithRightClick = /Chrome|Firefox/.test(navigator.userAgent) ? it : it.skip;

/** The runner has no pen and only one finger, so these pointers are made up. */
function pointer(control, pointerType, pointerId, pressure = 0.5) {
  return (phase, point) => {
    const [clientX, clientY] = pointOn(control, point);
    const buttons = /down|move/.test(phase) ? 1 : 0;
    const init = { pointerType, pointerId, pressure, clientX, clientY, buttons, bubbles: true };
    partOf(control, 'pad').dispatchEvent(new PointerEvent(`pointer${phase}`, init));
  };
}

function expectInkAt(control, [left, top], [right, bottom]) {
  const ink = inkOnScreen(control);
  for (const [side, place] of Object.entries({ left, top, right, bottom }))
    expect(ink[side], side).to.be.closeTo(place, 4);
}

async function startStroke(control) {
  await sendMouse({ type: 'move', position: pointOn(control, [0.2, 0.5]) });
  await sendMouse({ type: 'down' });
  await sendMouse({ type: 'move', position: pointOn(control, [0.4, 0.5]) });
}

describe('drawing on a signature pad', () => {
  it('gives a file in the task in which the stroke ends, with input and then change', async () => {
    const { form, control, values } = await pad();
    const seen = record(form, 'input', 'change');
    let sent;
    form.addEventListener('pointerup', () => (sent = values()));
    await scribble(control);
    expect([sent, seen, control.value[0].type]).to.eql([['signature.png'], ['input', 'change'], 'image/png']);
  });

  it('posts what an empty file input does until then', async () => {
    const { form } = await pad();
    form.insertAdjacentHTML('beforeend', '<input type="file" name="native">');
    const [ours, native] = [...new FormData(form).values()].map(({ name, size, type }) => [name, size, type]);
    expect(ours).to.eql(native);
  });

  it('counts a dot, and does not focus the text box', async () => {
    const { control, part } = await pad('required');
    const seen = record(part('control'), 'focus');
    await draw(control, [0.5, 0.5]);
    expect((await inkInFile(control.value[0])).dark).to.be.above(20);
    expect([control.validity.valid, seen, document.activeElement === control]).to.eql([true, [], true]);
    await press('Tab');
    expect(focusedElement() === part('control')).to.be.true;
  });

  it("is in the theme's colour on screen, and black on white in the file", async () => {
    const { control, part } = await pad('style="--lumeo-foreground: rgb(250, 250, 0)"');
    await scribble(control);
    expect(getComputedStyle(part('ink').querySelector('path')).stroke).to.equal('rgb(250, 250, 0)');
    const { dark, corner, touchesEdge } = await inkInFile(control.value[0]);
    expect([dark > 1000, corner, touchesEdge]).to.eql([true, [255, 255, 255, 255], false]);
  });

  it('is undone stroke by stroke, and so is Clear', async () => {
    const { control, part } = await pad();
    const states = [];
    for (const across of [0.3, 0.6]) {
      await draw(control, [across, 0.5]);
      states.push(control.value[0]);
    }
    await click(part('clear'));
    expect([control.value, inkOnScreen(control)]).to.eql([[], undefined]);
    await click(part('undo'));
    expect(control.value[0] === states[1]).to.be.true;
    await press('Control+z');
    expect(control.value[0] === states[0]).to.be.true;
    await press('Enter');
    expect([control.value, part('undo').ariaDisabled, focusedElement() === part('undo')]).to.eql([[], 'true', true]);
  });

  it('cannot be brought back by Undo after a reset', async () => {
    const { form, control, part } = await pad();
    await scribble(control);
    await click(part('clear'));
    form.reset();
    await click(part('undo'));
    expect(control.value).to.eql([]);
  });

  for (const style of ['', 'scale: 0.6', 'transform: rotate(90deg); margin-top: 120px', 'direction: rtl']) {
    it(`puts the ink under the pointer with "${style}"`, async () => {
      const { control } = await pad(`style="width: 300px; ${style}"`);
      const points = [pointOn(control, [0.2, 0.3]), pointOn(control, [0.7, 0.6])];
      await drag(...points);
      expectInkAt(control, ...points);
    });
  }

  // WebKit measures a zoomed element as if it were not zoomed, and Firefox measures its paths wrongly.
  ('currentCSSZoom' in document.body ? it : it.skip)('puts the ink under the pointer with CSS zoom', async () => {
    const { control, part } = await pad('style="width: 300px; zoom: 1.5"');
    const points = [pointOn(control, [0.2, 0.3]), pointOn(control, [0.7, 0.6])];
    await drag(...points);
    part('ink').style.pointerEvents = 'stroke';
    expect(points.map((point) => control.shadowRoot.elementFromPoint(...point).localName)).to.eql(['path', 'path']);
  });

  it('is all kept when the pad narrows, goes on there, and is as it was when the pad widens', async () => {
    const { form, control, part } = await pad();
    await draw(control, [0.02, 0.5], [0.98, 0.5]);
    const [file] = control.value;
    form.style.width = '288px';
    await painted();
    const { left, right } = part('base').getBoundingClientRect();
    expect([inkOnScreen(control).left > left, inkOnScreen(control).right < right, control.value[0] === file]).to.eql([
      true,
      true,
      true,
    ]);
    await draw(control, [0.5, 0.1], [0.5, 0.9]);
    expectInkAt(control, pointOn(control, [0, 0.1]), pointOn(control, [1, 0.9]));
    await click(part('undo'));
    form.style.width = '600px';
    expectInkAt(control, pointOn(control, [0.02, 0.5]), pointOn(control, [0.98, 0.5]));
  });

  it('works on a pad that was hidden at first, and outlasts being hidden and moved', async () => {
    const { form, control } = await pad('hidden');
    control.hidden = false;
    await draw(control, [0.2, 0.3], [0.7, 0.6]);
    control.hidden = true;
    await painted();
    form.append(control);
    control.hidden = false;
    expectInkAt(control, pointOn(control, [0.2, 0.3]), pointOn(control, [0.7, 0.6]));
  });

  it('stops at the edge, starts again on coming back, and ends outside', async () => {
    const { control } = await pad();
    const seen = record(control, 'change');
    await draw(control, [0.2, 0.5], [0.2, 2], [0.5, 2], [0.8, 2], [0.8, 0.8], [0.8, 0.5], [0.8, 2]);
    await sendMouse({ type: 'move', position: pointOn(control, [0.5, 0.2]) });
    expectInkAt(control, pointOn(control, [0.2, 0.5]), pointOn(control, [0.8, 1]));
    expect([(await inkInFile(control.value[0])).blots, seen]).to.eql([2, ['change']]);
  });

  itWithRightClick('is not done with the right button', async () => {
    const { control } = await pad();
    control.addEventListener('contextmenu', (event) => event.preventDefault());
    await sendMouse({ type: 'click', button: 'right', position: pointOn(control, [0.5, 0.5]) });
    expect([control.value, inkOnScreen(control)]).to.eql([[], undefined]);
  });

  for (const [what, interrupt] of Object.entries({
    disabled: ({ control }) => (control.disabled = true),
    reset: ({ form }) => form.reset(),
    moved: ({ form, control }) => form.prepend(control),
  })) {
    it(`leaves nothing of a stroke during which the pad is ${what}`, async () => {
      const staged = await pad();
      await startStroke(staged.control);
      expect(inkOnScreen(staged.control)).not.to.equal(undefined);
      interrupt(staged);
      await sendMouse({ type: 'up' });
      expect([staged.control.value, inkOnScreen(staged.control)]).to.eql([[], undefined]);
    });
  }

  itWithTouch('by finger does not scroll the page', async () => {
    const { form, control } = await pad();
    form.style.height = '300vh';
    await painted();
    await touch(...[0.9, 0.7, 0.5, 0.3, 0.1].map((down) => pointOn(control, [0.5, down])));
    expect([scrollY, control.value.length]).to.eql([0, 1]);
    expectInkAt(control, pointOn(control, [0.5, 0.1]), pointOn(control, [0.5, 0.9]));
  });

  it('is heavier under a pen that presses harder', async () => {
    const amounts = [];
    for (const pressure of [0.1, 1]) {
      const { control } = await pad();
      const pen = pointer(control, 'pen', 2, pressure);
      pen('down', [0.2, 0.5]);
      pen('move', [0.6, 0.5]);
      pen('up', [0.6, 0.5]);
      amounts.push((await inkInFile(control.value[0])).dark);
    }
    expect(amounts[1]).to.be.above(amounts[0] * 2);
  });

  for (const kind of ['pen', 'touch']) {
    for (const order of ['before', 'after']) {
      it(`by ${kind} ignores a palm that lands ${order} it`, async () => {
        const { control } = await pad();
        const seen = record(control, 'change');
        const [writer, palm] = [pointer(control, kind, 2), pointer(control, 'touch', 3)];
        if (order === 'before') palm('down', [0.9, 0.9]);
        writer('down', [0.2, 0.3]);
        writer('move', [0.3, 0.4]);
        if (order === 'after') palm('down', [0.9, 0.9]);
        palm('move', [0.8, 0.8]);
        writer('move', [0.4, 0.5]);
        writer('up', [0.4, 0.5]);
        palm('up', [0.8, 0.8]);
        expectInkAt(control, pointOn(control, [0.2, 0.3]), pointOn(control, [0.4, 0.5]));
        expect(seen).to.eql(['change']);
      });
    }
  }

  it('drops a touch that the system cancels, keeps what a pen had drawn, and goes on', async () => {
    const { control } = await pad();
    for (const [kind, count] of [
      ['touch', 0],
      ['pen', 1],
    ]) {
      const writer = pointer(control, kind, 2);
      writer('down', [0.2, 0.3]);
      writer('move', [0.4, 0.5]);
      writer('cancel', [0, 0]);
      expect([control.value.length, !!inkOnScreen(control)]).to.eql([count, !!count]);
    }
    await draw(control, [0.8, 0.5]);
    expect((await inkInFile(control.value[0])).blots).to.equal(2);
  });
});

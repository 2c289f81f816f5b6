import { expect } from '@open-wc/testing';
import { resetMouse, sendMouse } from '@web/test-runner-commands';
import '../../../src/entries/elements/rating.js';
import { addMessages } from '../../../src/messages/catalogue.js';
import { accessibilityTree, focusedNode, isChromium, itWithTree } from '../../support/accessibility-tree.js';
import { captureConsole, mount, visibleText } from '../../support/form-page.js';
import { centreOf, click, doubleClick, focusedElement, press, touch } from '../../support/person.js';
import { painted } from '../../support/waiting.js';
import { describeParity } from '../native-parity.js';
import { record, stage } from '../stage.js';

const starsOf = (control) => [...control.shadowRoot.querySelectorAll('[part=star]')];
const clearButtonOf = (control) => control.shadowRoot.querySelector('[part=clear]');
const canBeCleared = (control) => clearButtonOf(control).checkVisibility({ visibilityProperty: true });
const widthOf = (element) => element.getBoundingClientRect().width;

/** How many stars are drawn solid. */
const filled = (control) =>
  starsOf(control).reduce((sum, star) => sum + widthOf(star.querySelector('.fill')) / widthOf(star.firstChild), 0);

async function rating(attributes = '', around = '') {
  const staged = await stage(
    `<form ${around}><lumeo-rating name="x" aria-label="Service" style="margin: 20px 0" ${attributes}></lumeo-rating></form>`,
  );
  return { ...staged, stars: starsOf(staged.control), seen: record(staged.form, 'input', 'change') };
}

describeParity({
  tag: 'lumeo-rating',
  native: (attributes, hasDefault) =>
    `<input type="radio" value="1" ${attributes}>
     <input type="radio" value="2" ${attributes.replace(/id="\w+"/, '')} ${hasDefault ? 'checked' : ''}>`,
  ours: (attributes, hasDefault) => `<lumeo-rating ${attributes} ${hasDefault ? 'value="2"' : ''}></lumeo-rating>`,
  sends: { empty: [], default: ['2'], edited: ['1'] },
  edit: (control, isNative) => click(isNative ? control : starsOf(control)[0]),
  assign: (control, isNative) => (isNative ? (control.checked = true) : (control.value = 1)),
  enter: 'submits',
  // The label names the group, and not the star that has focus, as is tested below.
  except: /is named/,
});

describe('a rating', () => {
  const warnings = captureConsole('warn');
  afterEach(() => resetMouse());

  itWithTree('is a named group of radio buttons', async () => {
    await mount(`<lumeo-form-field label="Service" help-text="Be frank" required>
      <lumeo-rating name="x" max="3" value="2"></lumeo-rating></lumeo-form-field>`);
    const tree = await accessibilityTree();
    const group = tree.find(({ role }) => role === 'radiogroup');
    expect(group).to.include({ name: 'Service', description: 'Be frank', required: true });
    expect(tree.filter(({ role }) => role === 'radio').map(({ name, checked }) => [name, checked])).to.eql([
      ['1 of 3 stars', 'false'],
      ['2 of 3 stars', 'true'],
      ['3 of 3 stars', 'false'],
    ]);
  });

  it("words its stars with the language's plurals", async () => {
    addMessages('cs', { ratingStars: { few: '{value}/{count} hvězdy', other: '{value}/{count} hvězd' } });
    const { control } = await rating('value="2"', 'lang="cs"');
    expect(control.answerText).to.equal('2/5 hvězd');
    control.max = 3;
    expect(starsOf(control).map(({ ariaLabel }) => ariaLabel)).to.eql(['1/3 hvězdy', '2/3 hvězdy', '3/3 hvězdy']);
  });

  it('chooses nothing on focus, and then by Space, arrows that go round, Home and End', async () => {
    const { control, stars } = await rating();
    control.focus();
    const given = [control.value];
    for (const key of [' ', 'ArrowRight', 'ArrowDown', 'ArrowUp', 'End', 'ArrowRight', 'ArrowLeft', 'Home']) {
      await press(key);
      given.push(control.value);
      expect(stars.indexOf(focusedElement()) + 1).to.equal(control.value);
    }
    expect(given).to.eql([null, 1, 2, 3, 2, 5, 1, 5, 1]);
  });

  it('runs from the right on a right-to-left page', async () => {
    const { control, stars } = await rating('value="2"', 'dir="rtl"');
    control.focus();
    await press('ArrowLeft');
    expect(control.value).to.equal(3);
    control.value = 0.5;
    const edges = [stars[0].firstChild, stars[0].querySelector('.fill')].map(
      (each) => each.getBoundingClientRect().right,
    );
    expect(edges[1]).to.be.closeTo(edges[0], 0.1);
  });

  it('is one tab stop, at the chosen star, where its label leads too', async () => {
    const { control, find } = await stage(
      '<input><label for="c">Service</label><lumeo-rating id="c" name="x" value="3"></lumeo-rating><input id="after">',
    );
    find('input').focus();
    await press('Tab');
    expect(starsOf(control).indexOf(focusedElement())).to.equal(2);
    await press('Tab');
    expect(focusedElement().id).to.equal('after');
    await click(find('label'));
    expect([starsOf(control).indexOf(focusedElement()), control.value]).to.eql([2, 3]);
  });

  it('keeps a rating that is double-clicked, or clicked again', async () => {
    const { control, stars, seen } = await rating();
    await doubleClick(stars[4]);
    await click(stars[4]);
    expect([control.value, seen]).to.eql([5, ['input', 'change']]);
  });

  it('is taken back by its button, once for a double click', async () => {
    const { control, stars, seen, values } = await rating('value="3"');
    expect(clearButtonOf(control).ariaLabel).to.equal('Clear Service');
    await doubleClick(clearButtonOf(control));
    expect([control.value, values(), seen, canBeCleared(control)]).to.eql([null, [], ['input', 'change'], false]);
    expect(focusedElement() === stars[0]).to.be.true;
  });

  for (const key of ['Delete', 'Backspace']) {
    it(`is taken back by ${key}`, async () => {
      const { control, seen } = await rating('value="3"');
      control.focus();
      await press(key, key);
      expect([control.value, control.answerText, seen]).to.eql([null, '', ['input', 'change']]);
    });
  }

  it('cannot be taken back while required', async () => {
    const { control } = await rating('value="3" required');
    control.focus();
    await press('Delete');
    expect([control.value, canBeCleared(control)]).to.eql([3, false]);
  });

  it('previews under the mouse, until that leaves or a key is pressed', async () => {
    const { control, stars, seen } = await rating('value="2"');
    const hover = (position) => sendMouse({ type: 'move', position }).then(painted);
    await hover(centreOf(stars[3]));
    expect([filled(control), control.value, seen]).to.eql([4, 2, []]);
    await hover([400, 400]);
    expect(filled(control)).to.equal(2);
    await hover(centreOf(stars[4]));
    control.focus();
    await press('ArrowLeft');
    expect(filled(control)).to.equal(1);
  });

  (isChromium ? it : it.skip)('leaves no preview after a tap', async () => {
    const { control, form, stars } = await rating();
    await touch(centreOf(stars[3]));
    expect(control.value).to.equal(4);
    form.reset();
    await painted();
    expect(filled(control)).to.equal(0);
  });

  it('shows and sends a fraction while read-only, and takes no input', async () => {
    const { control, form, stars, seen, values } = await rating('value="4.5" readonly');
    await click(stars[0]);
    await press('ArrowLeft', 'Delete');
    expect([filled(control), values(), seen, form.checkValidity()]).to.eql([4.5, ['4.5'], [], true]);
    expect(canBeCleared(control)).to.be.false;
    if (isChromium) expect(await focusedNode()).to.include({ name: '4.5 of 5 stars', checked: 'true' });
  });

  for (const [given, value, shown, flag] of [
    [7, 7, '7 of 5 stars', 'rangeOverflow'],
    [0, 0, '0 of 5 stars', 'rangeUnderflow'],
    [2.5, 2.5, '2.5 of 5 stars', 'stepMismatch'],
    ['good', null, 'good', 'badInput'],
  ] as const) {
    it(`keeps, shows and refuses ${given}`, async () => {
      const { control, stars } = await rating();
      control.value = given;
      expect([control.value, visibleText(control), control.validity[flag]]).to.eql([value, shown, true]);
      expect(control.validationMessage).to.equal('Service must be a whole number from 1 to 5.');
      await click(stars[2]);
      expect([control.value, control.validity.valid]).to.eql([3, true]);
    });
  }

  it('takes its value before its max', async () => {
    const { control } = await rating();
    Object.assign(control, { value: '8', max: 10 });
    expect([control.value, control.validity.valid, filled(control)]).to.eql([8, true, 8]);
  });

  it('reports a max that is no number of stars, and shows five', async () => {
    for (const max of ['many', '0', '1000000']) expect((await rating(`max="${max}"`)).stars).to.have.length(5);
    expect(warnings).to.have.length(3);
  });

  it('wraps ten stars in a narrow page, with targets of 24 px that stay put', async () => {
    const { form, stars } = await rating('max="10"', 'style="width: 200px; --lumeo-font-size: 10px"');
    const boxes = () => stars.map((star) => star.getBoundingClientRect().toJSON());
    const before = boxes();
    await click(stars[9]);
    expect(boxes()).to.eql(before);
    expect(form.scrollWidth).to.equal(form.clientWidth);
    expect(before.every(({ width, height }) => width >= 24 && height >= 24)).to.be.true;
  });
});

describe('a rating in a form', () => {
  const page = (required = '') =>
    mount(`<lumeo-form SEND lang="en">
      <lumeo-form-field label="Service" ${required}><lumeo-rating name="service"></lumeo-rating></lumeo-form-field>
      <button>Go</button></lumeo-form>`);

  it('takes a model, and gives back and posts a number', async () => {
    const { form, control, $, posted } = await page();
    expect(form.model).to.eql({ service: null });
    form.model = { service: 2 };
    expect(control('service').value).to.equal(2);
    await click(starsOf(control('service'))[3]);
    await click($('button'));
    expect([await posted(), form.model]).to.eql([['service=4'], { service: 4 }]);
  });

  it('refuses no rating in a required field, where one cannot be taken back', async () => {
    const { control, $, message } = await page('required');
    await click($('button'));
    expect(message('service')).to.include('Service');
    await press(' ', 'Delete');
    expect([control('service').value, message('service'), canBeCleared(control('service'))]).to.eql([1, '', false]);
  });

  it('keeps and refuses a number beyond its stars', async () => {
    const { form, $, message } = await page();
    form.model = { service: 9 };
    await click($('button'));
    expect([form.model, message('service')]).to.eql([{ service: 9 }, 'Service must be a whole number from 1 to 5.']);
  });
});

import { expect } from '@open-wc/testing';
import '../../../src/entries/elements/form-array.js';
import { mount } from '../../support/form-page.js';
import { click, fill } from '../../support/person.js';
import { settled } from '../../support/waiting.js';

const FILLER = Array.from({ length: 80 }, (_, at) => `<input name="other${at}" value="${at}">`).join('');
const LIST = `<lumeo-form-array name="items" max="4"><template>
  <lumeo-form-field label="Name" required><lumeo-input name="name"></lumeo-input></lumeo-form-field>
  <lumeo-form-array name="tags"><template><input></template></lumeo-form-array>
  <button data-action="up">Up</button><button data-action="down">Down</button><button data-action="remove">Remove</button>
</template><button data-action="add">Add</button></lumeo-form-array>`;

/** Counts how often the form reads a control that no change is about. */
function countReads(input) {
  const { get, set } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value');
  const reads = { count: 0 };
  Object.defineProperty(input, 'value', { set, get: () => (reads.count++, get.call(input)) });
  return reads;
}

describe('searching a long form', () => {
  it('reads no other control as rows and fields come, move and go', async () => {
    const { form, $, control } = await mount(`<lumeo-form>${LIST}${FILLER}</lumeo-form>`);
    const list = $('lumeo-form-array');
    list.add({ name: 'A' });
    await settled();
    const reads = countReads(control('other40'));
    list.add({ name: 'B', tags: ['x'] });
    list.insert(0, { name: 'C' });
    list.move(0, 2);
    list.removeAt(0);
    control('other3').insertAdjacentHTML('afterend', '<input name="late" value="1">');
    control('other4').remove();
    await settled();
    expect(reads.count).to.equal(0);
    const { items, late, other4 } = form.model;
    expect([items, late, other4]).to.eql([
      [
        { name: 'B', tags: ['x'] },
        { name: 'C', tags: [] },
      ],
      '1',
      undefined,
    ]);
    expect(reads.count).to.be.above(0);
  });

  it('keeps the rows’ labels and buttons right', async () => {
    const { $, control } = await mount(`<lumeo-form>${LIST}${FILLER}</lumeo-form>`);
    const list = $('lumeo-form-array');
    const looks = () =>
      list.rows.map((row) => [
        row.ariaLabel,
        ...[...row.querySelectorAll(':disabled')].map((each) => each.textContent),
      ]);
    for (const name of 'ABC') list.add({ name });
    await fill(control('items[2].name'), 'Typed');
    await click(list.rows[2].querySelector('[data-action=up]'));
    await click($('[data-action=add]'));
    expect(looks()).to.eql([['Items, row 1', 'Up'], ['Items, row 2'], ['Items, row 3'], ['Items, row 4', 'Down']]);
    expect([control('items[1].name').value, $('[data-action=add]').disabled]).to.eql(['Typed', true]);
    list.removeAt(0);
    list.removeAt(2);
    expect(looks()).to.eql([
      ['Items, row 1', 'Up'],
      ['Items, row 2', 'Down'],
    ]);
    expect($('[data-action=add]').disabled).to.equal(false);
  });

  it('gives each change event the list as it was then', async () => {
    const { $, heard } = await mount(`<lumeo-form>${LIST}${FILLER}</lumeo-form>`);
    for (const name of 'AB') $('lumeo-form-array').add({ name });
    const [first, second] = heard('lumeo-change').map(({ detail }) => detail.value.map(({ name }) => name));
    expect([first, second]).to.eql([['A'], ['A', 'B']]);
  });

  it('keeps two values apart if a new name is the path that another has been given', async () => {
    const { form } = await mount(`<lumeo-form><input name="c[]" value="1">${FILLER}</lumeo-form>`);
    form.insertAdjacentHTML('beforeend', '<input name="c[0]" value="2">');
    expect(form.model.c).to.have.members(['1', '2']);
  });

  const NAMES = ['a', 'b', 'c', 'd.x', 'd.y', 'e[]', 'f[0]', 'other7', ''];
  const PIECES = [
    (name) => `<input name="${name}" required>`,
    (name) => `<input type="hidden" name="${name}" value="h">`,
    (name) => `<p><input type="checkbox" name="${name}" value="1" checked><input type="checkbox" name="${name}"></p>`,
    (name) => `<input type="radio" name="${name}" required>`,
    (name) => `<lumeo-form-field label="L" required><lumeo-input name="${name}"></lumeo-input></lumeo-form-field>`,
    (name) => `<lumeo-form-field name="${name || 'z'}"><input value="v"></lumeo-form-field>`,
    (name) => `<fieldset><select name="${name}"><option>o</select></fieldset>`,
    (name) => `<input name="${name}" form="elsewhere">`,
    (name) => `<lumeo-form><input name="${name}"></lumeo-form>`,
  ];

  for (const seed of [1, 2, 3, 4]) {
    it(`finds what a whole search finds, after random changes (seed ${seed})`, async () => {
      let state = seed * 7919;
      const pick = (items) => items[(state = (state * 48271) % 2147483647) % items.length];
      const { form, $ } = await mount(`<lumeo-form><div></div>${FILLER}<div></div></lumeo-form>`);
      const inBoxes = (selector) => [...form.querySelectorAll(`:scope>div :is(${selector})`)];
      const anyBox = () => pick([...form.querySelectorAll(':scope>div'), ...inBoxes('p,fieldset,lumeo-form-field')]);
      const anyPiece = () => pick(inBoxes('input,select,lumeo-input,p,fieldset,lumeo-form-field'));
      const add = () => anyBox().insertAdjacentHTML(pick(['afterbegin', 'beforeend']), pick(PIECES)(pick(NAMES)));
      const changes = [
        add,
        add,
        () => anyPiece()?.remove(),
        () => anyPiece()?.remove(),
        () => anyPiece()?.setAttribute('name', pick(NAMES)),
        () => anyPiece()?.toggleAttribute('disabled'),
        () => {
          const [piece, box] = [anyPiece(), anyBox()];
          if (piece && !piece.contains(box)) box.append(piece);
        },
      ];
      const all = () => [...form.querySelectorAll('*')];
      const found = () => {
        const { fields, host } = $('lumeo-form').controller.state;
        host.refresh();
        const places = new Map(all().map((element, index) => [element, index]));
        const placesOf = (controls) => controls.map((control) => places.get(control)).join();
        const lines = fields.bound.map(({ path, binding, disabled }) =>
          [path, placesOf(binding.controls), places.get(binding.container?.element), disabled].join(' '),
        );
        return [placesOf(host.controls), ...lines];
      };
      for (let turn = 0; turn < 150; turn++) {
        for (let count = pick([1, 1, 2, 3]); count; count--) pick(changes)();
        const byPart = found();
        form.controller.state.host.invalidate();
        expect(byPart, `turn ${turn}`).to.eql(found());
      }
    });
  }
});

describe('searching a long form with child components', () => {
  customElements.define(
    'long-card',
    class extends HTMLElement {
      constructor() {
        super();
        this.attachShadow({ mode: 'open' }).innerHTML =
          '<p><slot name="top"></slot></p><div><input name="inner"></div><slot></slot>';
      }
    },
  );

  it('reads no other control as rows come in a slot, or a control in a shadow root', async () => {
    const { form, $, control } = await mount(`<lumeo-form><long-card>${LIST}${FILLER}</long-card></lumeo-form>`);
    const card = $('long-card');
    const reads = countReads(control('other40'));
    $('lumeo-form-array').add({ name: 'A' });
    card.shadowRoot.querySelector('div').insertAdjacentHTML('beforeend', '<input name="deep" value="1">');
    card.insertAdjacentHTML('beforeend', '<input slot="top" name="first" value="2">');
    await settled();
    expect(reads.count).to.equal(0);
    const { bound } = form.controller.state.fields;
    expect(bound.slice(0, 4).map(({ path }) => path)).to.eql(['first', 'inner', 'deep', 'items[0].name']);
  });

  it('finds all that is in a shadow root which is attached late', async () => {
    const { form, $ } = await mount(`<lumeo-form><div></div>${FILLER}</lumeo-form>`);
    const root = $('lumeo-form > div').attachShadow({ mode: 'open' });
    root.innerHTML = '<lumeo-form-field><input name="a" value="1"></lumeo-form-field><input name="b" value="2">';
    expect(form.model).to.include({ a: '1', b: '2' });
  });

  it('reads no other control as a box joins a group that is elsewhere', async () => {
    const { form, control } = await mount(
      `<lumeo-form><input type="checkbox" name="k" value="1" checked>${FILLER}</lumeo-form>`,
    );
    const reads = countReads(control('other40'));
    form.insertAdjacentHTML('beforeend', '<input type="checkbox" name="k" value="2" checked>');
    await settled();
    expect(reads.count).to.equal(0);
    expect(form.model.k).to.eql(['1', '2']);
  });

  for (const seed of [1, 2, 3]) {
    it(`finds what a whole search finds, after random changes (seed ${seed})`, async () => {
      let state = seed * 7919;
      const pick = (items) => items[(state = (state * 48271) % 2147483647) % items.length];
      const { form } = await mount(
        `<lumeo-form><div></div><section>${FILLER}</section><div><long-card></long-card></div></lumeo-form>`,
      );
      const allIn = (tree) =>
        [...tree.querySelectorAll('*')].flatMap((each) =>
          each.localName === 'long-card' ? [each, ...allIn(each.shadowRoot)] : each,
        );
      const any = (selector) => pick(allIn(form).filter((each) => each.matches(selector) && !each.closest('section')));
      const PIECES = [
        (name) => `<input name="${name}">`,
        (name) => `<input name="${name}" slot="top">`,
        (name) => `<input type="checkbox" name="${name}">`,
        (name) => `<lumeo-form-field label="L"><input name="${name}"></lumeo-form-field>`,
        (name) => `<long-card><input name="${name}"></long-card>`,
      ];
      const add = () =>
        any('div,long-card,lumeo-form-field').insertAdjacentHTML(
          pick(['afterbegin', 'beforeend']),
          pick(PIECES)(pick([...'abcdefgh'])),
        );
      const changes = [
        add,
        add,
        () => any('input,long-card,lumeo-form-field')?.remove(),
        () => any('input')?.setAttribute('name', pick([...'abcdefgh'])),
        () => any('input')?.setAttribute('slot', pick(['', 'top', 'none'])),
        () => {
          const input = any('input');
          if (input) any('div,long-card').append(input);
        },
      ];
      const found = () => {
        const { fields, host } = form.controller.state;
        host.refresh();
        const places = new Map(allIn(form).map((element, index) => [element, index]));
        const placesOf = (controls) => controls.map((control) => places.get(control)).join();
        const lines = fields.bound.map(({ path, binding }) =>
          [path, placesOf(binding.controls), places.get(binding.container?.element)].join(' '),
        );
        return [placesOf(host.controls), host.shadowRoots.length, ...lines];
      };
      for (let turn = 0; turn < 100; turn++) {
        for (let count = pick([1, 1, 2]); count; count--) pick(changes)();
        // A slot tells of its changes in a microtask.
        await Promise.resolve();
        const byPart = found();
        form.controller.state.host.invalidate();
        expect(byPart, `turn ${turn}`).to.eql(found());
      }
    });
  }
});

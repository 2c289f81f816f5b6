import { expect } from '@open-wc/testing';
import '../../src/entries/elements/button.js';
import { focusedElement, press } from '../support/person.js';
import { settled } from '../support/waiting.js';
import { cancel, record, stage } from './stage.js';

/** Implicit submission. */
export function enterCases({ test, markup, enter, edit, isNative }) {
  async function enterIn(page, prepare?) {
    const staged = await stage(page);
    await prepare?.(staged);
    staged.control.focus();
    await press('Enter');
    return staged;
  }

  for (const tag of isNative ? ['button'] : ['button', 'lumeo-button']) {
    const button = (attributes) => `<${tag} type="submit" name="by" ${attributes}>Go</${tag}>`;

    test(`Enter clicks the first submit ${tag} once`, async () => {
      let seen;
      const { sent } = await enterIn(
        `<form>${markup()}<input><button type="button"></button>${button('value="1"')}${button('value="2"')}</form>`,
        ({ find }) => (seen = record(find('[name=by]'), 'click')),
      );
      expect(seen).to.eql(['click']);
      expect(sent).to.have.length(1);
      expect(new URLSearchParams(sent[0]).getAll('by')).to.eql(['1']);
    });

    test(`Enter sends nothing when the default ${tag} is disabled`, async () => {
      expect((await enterIn(`<form>${markup()}${button('disabled')}</form>`)).sent).to.eql([]);
    });

    test(`Enter finds a default ${tag} outside the form, whatever the controls are named`, async () => {
      const { sent } = await enterIn(
        `${button('form="f" value="far"')}<form id="f">${markup()}<input name="elements">${button('')}</form>`,
      );
      expect(sent.map((query) => new URLSearchParams(query).get('by'))).to.eql(['far']);
    });
  }

  for (const type of ['keydown', 'keypress']) {
    test(`Enter sends nothing when an ancestor cancels ${type}`, async () => {
      const { sent } = await enterIn(`<form>${markup()}<button></button></form>`, ({ root }) =>
        root.addEventListener(type, cancel),
      );
      expect(sent).to.eql([]);
    });
  }

  test('Enter submits although a listener stops its events', async () => {
    const { sent } = await enterIn(`<form>${markup()}<button></button></form>`, ({ control }) => {
      for (const type of ['keydown', 'keypress']) control.addEventListener(type, (e) => e.stopImmediatePropagation());
    });
    expect(sent).to.have.length(1);
  });

  test('Enter submits after change', async () => {
    let seen;
    await enterIn(`<form>${markup()}<button></button></form>`, ({ form, control }) => {
      seen = record(form, 'change', 'submit');
      return edit(control);
    });
    expect(seen).to.eql(['change', 'submit']);
  });

  test('Enter that commits composed text sends nothing, and the next one submits once', async () => {
    const { control, sent } = await stage(`<form>${markup()}<button></button></form>`);
    control.focus();
    for (const init of [{ isComposing: true, keyCode: 13 }, { keyCode: 229 }]) {
      const options = { key: 'Enter', bubbles: true, composed: true, cancelable: true, ...init };
      for (const type of ['keydown', 'keyup']) focusedElement().dispatchEvent(new KeyboardEvent(type, options));
    }
    await settled();
    expect(sent).to.eql([]);
    await press('Enter');
    expect(sent).to.have.length(1);
  });

  if (enter !== 'alone') return;

  test('Enter submits a form with no button and one text field', async () => {
    const others = '<input type="checkbox"><input type="hidden" name="requestSubmit"><textarea></textarea>';
    expect((await enterIn(`<form>${markup()}${others}</form>`)).sent).to.have.length(1);
  });

  test('Enter does not submit a form with no button and two text fields', async () => {
    const { sent } = await enterIn(`<form>${markup()}<input></form>`);
    expect(sent).to.eql([]);
    expect((await enterIn(`<form>${markup()}${markup()}</form>`)).sent).to.eql([]);
  });
}

import { expect } from '@open-wc/testing';
import '../../src/entries/index.js';
import { captureConsole, mount } from '../support/form-page.js';
import { settled } from '../support/waiting.js';

const MARKUP = `<lumeo-form warn-unsaved>
  <lumeo-form-field label="Name" required><input name="name"></lumeo-form-field>
  <input name="total" type="number"><input name="note" disabled>
  <lumeo-output name="twice" compute="total * 2"></lumeo-output>
  <lumeo-form-array name="lines"><template><input name="qty"></template></lumeo-form-array>
</lumeo-form>`;
const record = () => ({ id: 1, name: null, total: '5', lines: [{ qty: 2 }] });

describe('a subscriber', () => {
  const errors = captureConsole('error');
  const operations = {
    'sets a value': (controller) => controller.setValue('total', 5),
    'sets a value that its control spells another way': (controller) => controller.setValue('total', '5'),
    'sets a disabled control': (controller) => controller.setValue('note', 'x'),
    'sets a list': (controller) => controller.setValue('lines', [{ qty: 2 }]),
    'sets a key without a control': (controller) => controller.setValue('tags', { a: [new Date(1)] }),
    'sets values': (controller) => (controller.values = { ...record(), note: 'x' }),
    'hands the values back': (controller) => (controller.values = { ...controller.values }),
    'sets the model': (controller) => (controller.model = record()),
    resets: (controller) => controller.reset(),
    'resets to a model': (controller) => controller.reset(record()),
    'marks a field dirty': (controller) => controller.markDirty('name'),
    'clears the errors': (controller) => controller.clearErrors(),
    validates: (controller) => controller.validate(),
    'adds a message': (controller, store) => store.add('name', 'No.'),
    'clears its messages': (controller, store) => store.clear(),
    'reads the state': (controller) => [controller.isValid, controller.changedValues, controller.hasUnsavedChanges],
  };
  for (const [name, operate] of Object.entries(operations)) {
    it(`that ${name} is not called again once that changes nothing`, async () => {
      const { controller } = (await mount(MARKUP)).form;
      const store = controller.createMessageStore();
      let calls = 0;
      const unsubscribe = controller.subscribe(() => ++calls < 50 && operate(controller, store));
      controller.markDirty('total');
      await settled();
      unsubscribe();
      expect(calls).to.be.within(1, 3);
      expect(errors).to.eql([]);
    });
  }

  it('that never comes to rest is stopped and reported, and hears of the next change', async () => {
    const { controller } = (await mount(MARKUP)).form;
    let total = 0;
    let heardByOther;
    const unsubscribe = controller.subscribe(() => total < 1000 && controller.setValue('total', ++total));
    controller.subscribe(() => (heardByOther = controller.getValue('total')));
    controller.markDirty('name');
    await settled();
    expect([total, heardByOther]).to.eql([100, 100]);
    expect(errors).to.eql(['Lumeo: a subscriber changes the form each time that it is called.']);
    controller.markDirty('total');
    await settled();
    unsubscribe();
    expect(total).to.equal(200);
  });
});

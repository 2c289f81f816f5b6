import { useForm, useWatch } from 'lumeo-forms/react/use-form.js';
import { z } from 'zod';
import { leagueRules } from '../../all-apps/league';
import { orderSchema } from '../../all-apps/order';

export const mistakes = [
  <lumeo-form-field required="yes" />, // wrong
  <lumeo-form-field asyncValidator="check" />, // wrong
  <lumeo-checkbox checked="on" />, // wrong
  <lumeo-button variant="huge" />, // wrong
  <lumeo-form model={5} />, // wrong
  <lumeo-form onlumeo-change={(event) => event.detail.submitter} />, // wrong
  <lumeo-form onlumeo-change={(event) => event.detail.name} />,
  <lumeo-form-field
    message-required="Say"
    message-same-as="Same"
    async-validation-debounce-ms="50"
    className="a"
    id="b"
  />,
  <lumeo-input aria-label="Code" data-kind="a" inputMode="numeric" form="other" list="codes" readonly autoFocus />,
  <lumeo-button data-rule-sets="draft" formnovalidate formaction="/draft" slot="suffix" />,
  <lumeo-textarea rows="4" value="Text" />,
  <lumeo-form-array name="rows" min="1" max="3" />,
  <lumeo-form draft="a" draft-storage="local" draft-max-age={0.5} />,
  <lumeo-form-field show-if="a" disabled-if="b" required-if="c" rule="d" message-rule="e" />,
  <lumeo-form-step show-if="a" disabled-if="b" required-if="c" rule="d" message-rule="e" />,
  <lumeo-output compute="a" percent fraction-digits="1" show-if="a" />,
  <p show-if="a" disabled-if="b" />,
  <lumeo-form-steps onlumeo-step-change={(event) => event.detail.model} />, // wrong
  <lumeo-form draft-storage="cloud" />, // wrong
  <lumeo-stack gap="2" />,
  <lumeo-auto-form src="/schema.json" submit-label="Go" />,
  <lumeo-inptu />, // wrong
];
document.createElement('lumeo-input').required = 'yes'; // wrong
document.body.addEventListener('lumeo-invalid-submit', (event) => event.detail.errors.toFixed.toFixed()); // wrong

export function useOrder(index: number) {
  const form = useForm(orderSchema);
  form.name(`lines[${index}].product`);
  form.name(`lines[${index}].prodcut`); // wrong
  form.name('customer.nmae'); // wrong
  form.getValue('noet'); // wrong
  form.getValue('lines[0].quantity')?.toFixed();
  form.getValue('note')?.toFixed(); // wrong
  form.getValue('note').trim(); // wrong
  form.setValue('customer', { id: 7, name: 'Harbour Café' });
  form.setValue('customer', { id: '7' }); // wrong
  form.setValue(`lines[${index}].quantity`, null);
  form.setValue(`lines[${index}].quantity`, '2'); // wrong
  form.getFieldErrors('');
  form.getFieldErrors('noet'); // wrong
  form.errors.noet?.join(); // wrong
  form.changedValues.noet?.trim(); // wrong
  form.values.note = 'Soon'; // wrong
  form.getRowKeys('note'); // wrong
  form.addRow('lines', { product: 'Lids' });
  form.addRow('lines', { prodcut: 'Lids' }); // wrong
  form.removeRow('customer', 0); // wrong
  form.reset({ note: 5 }); // wrong
  useWatch(form).getValue('note')?.trim();
  useWatch(form).getValue('noet'); // wrong
  useForm(orderSchema, { model: { noet: '' } }); // wrong
}

class Member {
  name = '';
  joined = new Date();
  greet() {}
}

export function useEachKindOfSchema() {
  const parsed = z.object({ tags: z.string().transform((text) => text.split(',')) });
  useForm(parsed, { onSubmit: ({ model, changedValues }) => [model.tags.join(), changedValues.tags?.trim()] });
  useForm(parsed, { onSubmit: ({ model }) => model.tags.trim() }); // wrong
  useForm(parsed).setValue('tags', 'a,b');
  useForm(parsed).setValue('tags', ['a']); // wrong
  useForm(leagueRules).addRow('teams[0].players', 'P');
  useForm(leagueRules).addRow('teams[0].players', 1); // wrong
  useForm(Member, { onSubmit: ({ model }) => model.greet() }).setValue('joined', '2030-03-04');
  useForm(Member).name('greet'); // wrong
  useForm((model: { age: number }) => (model.age < 18 ? { age: 'Too young.' } : null)).setValue('age', 18);
  useForm((model: { age: number }) => (model.age < 18 ? { age: 'Too young.' } : null)).name('aeg'); // wrong
  useForm({ validate: (model: { age: number }) => void model }).name('age');
  useForm({ validate: (model: { age: number }) => void model }).name('aeg'); // wrong
  useForm(z.any()).name('anything[0].at.all');
  useForm('registered'); // wrong
}

// These stand apart, as Angular checks no template while a class has a fault.
import { useForm } from 'lumeo-forms/angular/use-form.js';
import { orderSchema } from '../../all-apps/order';

export class WithUseForm {
  readonly form = useForm(orderSchema, { onSubmit: ({ model }) => model.lines[0].quantity.toFixed() });
  readonly withModel = useForm(orderSchema, { model: () => ({ note: 5 }) }); // wrong
  readonly withSubmit = useForm(orderSchema, { onSubmit: ({ model }) => model.noet }); // wrong

  edit() {
    this.form.fields.lines[0].quantity().value.set(2);
    this.form.fields.lines[0].quantity().value.set('2'); // wrong
  }
}

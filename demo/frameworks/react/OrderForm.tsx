import { useForm, useWatch, type Form } from 'lumeo-forms/react/use-form.js';
import { useEffect, useState } from 'react';
import { findCustomers, loadOrder, orderSchema, patchOrder, type Order } from '../all-apps/order';
import { onRemoveClick } from '../all-apps/remove-click';

export function OrderForm() {
  const [order, setOrder] = useState<Order | null>();
  useEffect(() => {
    loadOrder().then(setOrder, () => setOrder(null));
  }, []);

  const form = useForm(orderSchema, {
    model: order,
    onSubmit: ({ model, changedValues }) => patchOrder(model.id, changedValues),
  });

  if (!order) return <p role="status">{order === null ? 'The order could not be loaded.' : 'Loading…'}</p>;

  return (
    <lumeo-form ref={form.ref} warn-unsaved>
      <h2>Order {order.id}</h2>
      <lumeo-form-summary />
      <lumeo-form-field label="Customer">
        <lumeo-combobox name={form.name('customer')} loadOptions={findCustomers} />
      </lumeo-form-field>
      <lumeo-form-field label="Ordered on">
        <lumeo-date-picker name={form.name('orderedOn')} />
      </lumeo-form-field>
      <lumeo-form-field label="Deliver by (optional)">
        <lumeo-date-picker name={form.name('deliverBy')} />
      </lumeo-form-field>
      <lumeo-form-field label="Note (optional)">
        <lumeo-input name={form.name('note')} />
      </lumeo-form-field>

      {form.getRowKeys('lines').map((key, index) => (
        <fieldset key={key} className="line">
          <legend>Line {index + 1}</legend>
          <lumeo-form-field label="Product">
            <lumeo-input name={form.name(`lines[${index}].product`)} />
          </lumeo-form-field>
          <lumeo-form-field label="Quantity">
            <lumeo-number-input name={form.name(`lines[${index}].quantity`)} />
          </lumeo-form-field>
          <lumeo-button
            variant="outline"
            onClick={(event) => onRemoveClick(event, () => form.removeRow('lines', index))}
          >
            Remove
          </lumeo-button>
        </fieldset>
      ))}
      <lumeo-form-message for={form.name('lines')} />
      <lumeo-button id="add" variant="outline" onClick={() => form.addRow('lines', { product: '', quantity: 1 })}>
        Add a line
      </lumeo-button>

      <ItemCount form={form} />
      <lumeo-button type="submit">Save</lumeo-button>
      <span id="state">{form.hasUnsavedChanges ? 'Unsaved changes' : 'No unsaved changes'}</span>
      <p slot="success">The order is saved.</p>
    </lumeo-form>
  );
}

function ItemCount({ form }: { form: Form<Order> }) {
  const { lines } = useWatch(form).values;
  return <p id="count">Items: {lines?.reduce((sum, line) => sum + (line.quantity ?? 0), 0)}</p>;
}

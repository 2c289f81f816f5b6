<script lang="ts">
  import { useForm } from 'lumeo-forms/svelte/use-form.js';
  import { findCustomers, loadOrder, orderSchema, patchOrder, type Order } from '../all-apps/order';
  import { onRemoveClick } from '../all-apps/remove-click';

  let order = $state<Order | null>();
  loadOrder().then(
    (loaded) => (order = loaded),
    () => (order = null),
  );

  const form = useForm(orderSchema, {
    model: () => order,
    onSubmit: ({ model, changedValues }) => patchOrder(model.id, changedValues),
  });

  const itemCount = $derived(form.values.lines?.reduce((sum, line) => sum + (line.quantity ?? 0), 0));
</script>

{#if order}
  <lumeo-form {@attach form.ref} warn-unsaved>
    <h2>Order {order.id}</h2>
    <lumeo-form-summary></lumeo-form-summary>
    <lumeo-form-field label="Customer">
      <lumeo-combobox name={form.name('customer')} loadOptions={findCustomers}></lumeo-combobox>
    </lumeo-form-field>
    <lumeo-form-field label="Ordered on">
      <lumeo-date-picker name={form.name('orderedOn')}></lumeo-date-picker>
    </lumeo-form-field>
    <lumeo-form-field label="Deliver by (optional)">
      <lumeo-date-picker name={form.name('deliverBy')}></lumeo-date-picker>
    </lumeo-form-field>
    <lumeo-form-field label="Note (optional)">
      <lumeo-input name={form.name('note')}></lumeo-input>
    </lumeo-form-field>

    {#each form.getRowKeys('lines') as key, index (key)}
      <fieldset class="line">
        <legend>Line {index + 1}</legend>
        <lumeo-form-field label="Product">
          <lumeo-input name={form.name(`lines[${index}].product`)}></lumeo-input>
        </lumeo-form-field>
        <lumeo-form-field label="Quantity">
          <lumeo-number-input name={form.name(`lines[${index}].quantity`)}></lumeo-number-input>
        </lumeo-form-field>
        <lumeo-button variant="outline" onclick={(event) => onRemoveClick(event, () => form.removeRow('lines', index))}>
          Remove
        </lumeo-button>
      </fieldset>
    {/each}
    <lumeo-form-message for={form.name('lines')}></lumeo-form-message>
    <lumeo-button id="add" variant="outline" onclick={() => form.addRow('lines', { product: '', quantity: 1 })}>
      Add a line
    </lumeo-button>

    <p id="count">Items: {itemCount}</p>
    <lumeo-button type="submit">Save</lumeo-button>
    <span id="state">{form.hasUnsavedChanges ? 'Unsaved changes' : 'No unsaved changes'}</span>
    <p slot="success">The order is saved.</p>
  </lumeo-form>
{:else}
  <p role="status">{order === null ? 'The order could not be loaded.' : 'Loading…'}</p>
{/if}

import { Component, computed, resource } from '@angular/core';
import { FormField } from '@angular/forms/signals';
import { LumeoDirectives } from 'lumeo-forms/angular';
import { useForm } from 'lumeo-forms/angular/use-form.js';
import { findCustomers, loadOrder, orderSchema, patchOrder } from '../all-apps/order';
import { onRemoveClick } from '../all-apps/remove-click';

@Component({
  selector: 'main',
  imports: [FormField, LumeoDirectives],
  templateUrl: './order-form.html',
})
export class OrderForm {
  readonly order = resource({ loader: loadOrder });
  readonly findCustomers = findCustomers;

  readonly form = useForm(orderSchema, {
    model: () => (this.order.hasValue() ? this.order.value() : undefined),
    onSubmit: ({ model, changedValues }) => patchOrder(model.id, changedValues),
  });

  readonly itemCount = computed(() => {
    const lines = this.form.fields.lines().value();
    return lines.reduce((sum, line) => sum + line.quantity, 0);
  });

  addLine() {
    this.form.fields.lines().value.update((lines) => [...lines, { product: '', quantity: 1 }]);
  }

  removeLine(event: MouseEvent, index: number) {
    onRemoveClick(event, () => this.form.fields.lines().value.update((lines) => lines.toSpliced(index, 1)));
  }
}

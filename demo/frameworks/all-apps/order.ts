// The edit screens' calls to the server.
import type { z } from 'zod';
import { orderSchema } from './order-schema.js';

export { orderSchema };

export type Order = z.input<typeof orderSchema>;

export async function loadOrder(): Promise<Order> {
  const response = await fetch('/api/orders/1042');
  if (!response.ok) throw new Error(`The order could not be loaded: ${response.status}.`);
  return response.json();
}

export const patchOrder = (id: number, changes: object): Promise<Response> =>
  fetch(`/api/orders/${id}`, {
    method: 'PATCH',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(changes),
  });

export async function findCustomers(query: string, { signal }: { signal: AbortSignal }) {
  const response = await fetch(`/api/customers?${new URLSearchParams({ query })}`, { signal });
  const customers: Order['customer'][] = await response.json();
  return customers.map((customer) => ({ value: customer, label: customer.name }));
}

// The server's side of the edit screens: one order, which is kept in memory.
import { parseSubmission, problemResponse } from 'lumeo-forms/server';
import { orderSchema } from './all-apps/order-schema.js';

const CUSTOMERS = [
  { id: 7, name: 'Harbour Café' },
  { id: 8, name: 'Hilltop Bakery' },
  { id: 9, name: 'Overdue Ltd' },
];
const ON_HOLD = 9;
const IN_STOCK = 50;

const FIRST_ORDER = {
  id: 1042,
  customer: CUSTOMERS[0],
  orderedOn: '2030-03-04',
  deliverBy: '2030-03-18',
  note: '',
  lines: [
    { id: 1, product: 'Coffee beans', quantity: 12 },
    { id: 2, product: 'Paper cups', quantity: 40 },
    { id: 3, product: 'Oat milk', quantity: 6 },
  ],
};

let order = FIRST_ORDER;

export const restoreOrder = () => void (order = FIRST_ORDER);

/** What only the server can know. */
function findRefusals({ customer, lines }) {
  const errors = {};
  if (customer.id === ON_HOLD) errors.customer = [`${customer.name} is on hold. Choose another customer.`];
  for (const [index, { quantity }] of lines.entries()) {
    if (quantity > IN_STOCK) errors[`lines[${index}].quantity`] = [`Only ${IN_STOCK} are in stock.`];
  }
  return errors;
}

/** The schema is about a whole order, so the changes are laid over the stored one before they are checked. */
async function patchOrder(request) {
  const changes = await parseSubmission(request, () => null);
  if (!changes.isValid) return problemResponse(changes.errors);
  const body = JSON.stringify({ ...order, ...changes.value, id: order.id });
  const whole = new Request(request.url, { method: 'POST', headers: { 'content-type': 'application/json' }, body });
  const { isValid, value, errors } = await parseSubmission(whole, orderSchema);
  const refusals = isValid ? findRefusals(value) : errors;
  if (Object.keys(refusals).length) return problemResponse(refusals);
  order = value;
  return Response.json(order);
}

function findCustomers(_, url) {
  const query = (url.searchParams.get('query') ?? '').toLowerCase();
  return Response.json(CUSTOMERS.filter(({ name }) => name.toLowerCase().includes(query)));
}

export const ORDER_ROUTES = {
  'GET /api/customers': findCustomers,
  'GET /api/orders/1042': () => Response.json(order),
  'PATCH /api/orders/1042': patchOrder,
};

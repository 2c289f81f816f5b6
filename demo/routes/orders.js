// Takes orders, once for each Idempotency-Key. A page may ask it to misbehave, in the header Demo-Server.
import { setTimeout as sleep } from 'node:timers/promises';
import { html, page, receipt } from '../html.js';

const SLOW_MS = 4000;
const ORDERS_KEPT = 1000;

const orders = [];
let lastNumber = 0;

const problem = (status, message, headers) => Response.json({ message }, { status, headers });

/** What stands in front of a shop, and answers before it has seen the order. */
const TURNING_AWAY = {
  down: () => problem(503, 'The shop is down for maintenance.', { 'retry-after': '30' }),
  busy: () => problem(429, 'Rate limit exceeded.', { 'retry-after': '10' }),
  'signed-out': () => problem(401, 'Unauthenticated.'),
  'sign-in-page': () => page('Sign in', html`<form><label>Password <input type="password"></label></form>`),
};

/** What becomes of the reply to an order that was taken. */
const LOSING_THE_REPLY = {
  'cut-off': () => Response.error(),
  gateway: () => new Response('Gateway Timeout', { status: 504 }),
};

const textOf = (value) => (value instanceof File ? value.name : value);

/** Gives the order that this key has made already, or else a new one. Gives nothing if the key was for other values. */
function take(entries, key, visitor) {
  const content = [...entries.values()].map(textOf).filter(Boolean).join(', ');
  const earlier = key && orders.find((order) => order.key === key);
  if (earlier) return earlier.content === content ? earlier : undefined;
  const order = { number: ++lastNumber, content, key, visitor };
  if (orders.push(order) > ORDERS_KEPT) orders.shift();
  return order;
}

export default {
  async 'POST /order'(request) {
    const { headers } = request;
    const behaviour = headers.get('demo-server');
    if (behaviour === 'slow') await sleep(SLOW_MS);
    const entries = await request.formData().catch(() => undefined);
    if (!entries) return problem(400, 'The order did not arrive whole.');
    if (Object.hasOwn(TURNING_AWAY, behaviour)) return TURNING_AWAY[behaviour]();

    const order = take(entries, headers.get('idempotency-key'), headers.get('demo-visitor'));
    if (!order) return problem(422, 'That Idempotency-Key was used for another order.');
    if (Object.hasOwn(LOSING_THE_REPLY, behaviour)) return LOSING_THE_REPLY[behaviour]();
    const wantsJson = headers.get('accept')?.startsWith('application/json');
    return wantsJson ? Response.json({ number: order.number }, { status: 201 }) : receipt(entries);
  },

  async 'GET /orders'(_, { searchParams }) {
    const own = orders.filter(({ visitor }) => visitor && visitor === searchParams.get('visitor'));
    return Response.json(
      own.map(({ number, content }) => ({ number, content })),
      { headers: { 'cache-control': 'no-store' } },
    );
  },
};

import '../../dist/lumeo.js';

const POLL_MS = 2000;

const form = document.querySelector('lumeo-form');
const behaviour = document.querySelector('#behaviour');
const visitor = crypto.randomUUID();

async function showOrders() {
  const orders = await (await fetch(`/orders?visitor=${visitor}`)).json();
  const rows = orders.map(({ content }) => Object.assign(document.createElement('li'), { textContent: content }));
  document.querySelector('#orders').replaceChildren(...rows);
  document.querySelector('#count').textContent = `${orders.length || 'No'} order${orders.length === 1 ? '' : 's'}.`;
}

form.addEventListener('lumeo-valid-submit', () => {
  form.headers = { 'demo-server': behaviour.value, 'demo-visitor': visitor };
});

for (const type of ['lumeo-submit-success', 'lumeo-submit-error']) {
  form.addEventListener(type, () => {
    behaviour.value = 'works';
    void showOrders();
  });
}

// An upload that was cancelled may still become an order.
form.addEventListener('lumeo-submit-error', () => setInterval(showOrders, POLL_MS), { once: true });

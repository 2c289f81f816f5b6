// A list in which each row has its own amount, and a total with tax sums them up.
import '../../src/entries/elements/form-array.js';
import '../../src/entries/elements/input.js';
import '../../src/entries/elements/output.js';
import { edit } from '../page/inspect.js';
import '../page/lumeo-form.js';
import { mean } from '../page/averages.js';
import { rest, time } from '../page/stopwatch.js';

const MARKUP = `<lumeo-form><lumeo-form-array name="lines" label="Lines"><template>
  <lumeo-form-field label="Quantity"><lumeo-input name="qty"></lumeo-input></lumeo-form-field>
  <lumeo-output name="amount" compute="qty * price" currency="EUR"></lumeo-output>
</template></lumeo-form-array>
<lumeo-output id="total" compute="round(sum(lines, amount) * 1.19, 2)" currency="EUR"></lumeo-output></lumeo-form>`;

const PRICE_CENTS = 1999;
const euros = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' });

export function steps(container, count) {
  const shows = (items) =>
    container.querySelector('#total').shadowRoot.querySelector('[part=value]').textContent ===
    euros.format(Math.round((items * PRICE_CENTS * 119) / 100) / 100);

  const mount = () => {
    container.innerHTML = MARKUP;
    const lines = Array.from({ length: count }, () => ({ qty: '1', price: PRICE_CENTS / 100 }));
    container.firstElementChild.model = { lines };
  };

  async function keystroke() {
    const input = container.querySelectorAll('lumeo-input')[count >> 1].shadowRoot.querySelector('input');
    input.focus();
    await rest();
    const times = [];
    for (let qty = 2; qty < 32; qty++) {
      const type = () => edit(input, `${qty}`);
      times.push(await time(type, () => shows(count - 1 + qty)));
    }
    return mean(times);
  }

  return { mount: () => time(mount, () => shows(count)), 'keystroke, until the total shows': keystroke };
}

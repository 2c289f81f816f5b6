import { parseSubmission } from 'lumeo-forms/server';
import { fromJsonSchema } from 'lumeo-forms/validation';
import { html, page, receipt } from '../html.js';
import { checkoutSchema } from '../pages/rules/checkout.js';

const validator = fromJsonSchema(checkoutSchema);

export default {
  'POST /checkout': async (request) => {
    const { value, errors } = await parseSubmission(request, validator);
    const problems = Object.values(errors).flat();
    if (problems.length) return page('Not booked', html`<p>${problems.join(' ')} Go back to change this.</p>`, 422);
    const shown = { ...value, card: `•••• ${value.card.slice(-4)}` };
    return receipt(
      Object.entries(shown).map(([name, each]) => [name, each instanceof File ? each : JSON.stringify(each)]),
    );
  },
};

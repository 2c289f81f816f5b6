// What the checkout's server expects. It gives each posted text its type, and checks it again.
const day = { type: 'string', format: 'date' };
const texts = { type: 'array', items: { type: 'string' } };

export const checkoutSchema = {
  type: 'object',
  required: ['stay', 'arrival', 'cabin', 'guests', 'phone', 'card', 'code', 'signature'],
  properties: {
    stay: { type: 'object', required: ['start', 'end'], properties: { start: day, end: day } },
    arrival: { type: 'string', pattern: '^\\d\\d:\\d\\d$' },
    cabin: { enum: ['lake', 'forest'] },
    guests: { type: 'integer', minimum: 1, maximum: 6 },
    extras: texts,
    allergies: texts,
    phone: { type: 'string', pattern: '^\\+\\d+$' },
    card: { type: 'string', pattern: '^\\d{16}$' },
    gift: { type: 'number', minimum: 0 },
    code: { type: 'string', pattern: '^\\d{6}$' },
    signature: { type: 'string', format: 'binary' },
    ease: { type: 'integer', minimum: 1, maximum: 5 },
  },
};

import { describeOrderApp } from './order-scenario.js';

const DJANGO = {
  folder: 'django',
  token: 'csrfmiddlewaretoken',
  forgeryStatus: 403,
  fields: {
    customer: '[name=customer]',
    email: '[name=email]',
    attachment: '[name=attachment]',
    product: '[name$=-product]',
    quantity: '[name$=-quantity]',
    price: '[name$=-price]',
  },
  texts: {
    noCustomer: 'Customer must be filled in.',
    lowQuantity: 'Quantity must be 1 or more.',
    blocked: 'This customer may not order.',
    soldOut: 'This product is sold out.',
  },
};

describeOrderApp('The Django example', DJANGO);

const IS_STUDENT = "ticket == 'student'";
const WANTS_INVOICE = "payment == 'invoice'";
const TICKET_PRICE = "ticket == 'workshop' ? 229.5 : ticket == 'student' ? 49.9 : 149";

/** The conditions and totals of the event's form. The page's attributes are written from these, and the server checks by them. */
export const logic = {
  'guests[].university': { showIf: IS_STUDENT, requiredIf: IS_STUDENT, label: 'University' },
  'guests[].price': { compute: TICKET_PRICE },
  company: { showIf: WANTS_INVOICE },
  'company.name': { requiredIf: WANTS_INVOICE, label: 'Company name' },
  'company.vat': { requiredIf: 'company.abroad', label: 'VAT number' },
  subtotal: { compute: 'sum(guests, price)' },
  tax: { compute: 'round(subtotal * 0.19, 2)' },
  total: { compute: 'subtotal + tax' },
};

// The pages and the server both check an order with this. It is JavaScript, so that Node runs it as it is.
import { z } from 'zod';

const line = z.object({
  id: z.number().optional(),
  product: z.string().min(1, 'Enter a product.'),
  quantity: z.int('Enter a whole number.').min(1, 'Order at least 1.'),
});

export const orderSchema = z
  .object({
    id: z.number(),
    customer: z.object({ id: z.number(), name: z.string() }, 'Choose a customer.'),
    orderedOn: z.iso.date('Enter the date of the order.'),
    deliverBy: z.iso.date().nullable(),
    note: z.string(),
    lines: z.array(line).min(1, 'Add at least one line.'),
  })
  .refine(({ orderedOn, deliverBy }) => !deliverBy || deliverBy >= orderedOn, {
    path: ['deliverBy'],
    message: 'The delivery cannot come before the order.',
  });

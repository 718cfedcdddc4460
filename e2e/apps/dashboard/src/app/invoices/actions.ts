'use server';

import { z } from 'zod';

const Invoice = z.object({
  id: z.string(),
  customer: z.string().min(1, 'Please name a customer.'),
  amount: z.coerce.number().gt(0, { message: 'Please enter an amount above zero.' }),
});
const NewInvoice = Invoice.omit({ id: true });
type Fields = z.infer<typeof NewInvoice>;

const sql = (parts: TemplateStringsArray, ...values: unknown[]) => [parts, values];

export async function createInvoice(_: { message?: string }, form: FormData) {
  const checked = NewInvoice.safeParse(Object.fromEntries(form));
  if (!checked.success) return { message: checked.error.issues[0].message };
  const { customer }: Fields = checked.data;
  console.log('Saving an invoice', sql`INSERT INTO invoices VALUES (${customer}, 'Not paid')`);
  return { message: `Saved the invoice for ${customer}.` };
}

import { z } from 'zod';
import { Refusal } from '../shop/refusal.js';

const QUANTITY = 'The quantity must be a whole number from 1 to 99.';
const NAME = 'A name has 1 to 40 printable characters.';
const PASSWORD = 'A password has 8 to 200 characters.';

export const ProductChoice = z.object({ productId: z.string('Choose a product.') }, 'Choose a product.');

export const CartAddition = ProductChoice.extend({
  quantity: z.preprocess(
    // A form sends numbers as text.
    (value) => (typeof value === 'string' && /^\d+$/.test(value) ? Number(value) : value),
    z.int(QUANTITY).min(1).max(99).default(1),
  ),
});

export const Credentials = z.object(
  {
    name: z
      .string(NAME)
      .trim()
      .normalize()
      .regex(/^\P{C}{1,40}$/u),
    password: z.string(PASSWORD).min(8).max(200),
  },
  'Give a name and a password.',
);

export function parse<T>(schema: z.ZodType<T>, body: unknown): T {
  const result = schema.safeParse(body);
  if (!result.success) throw new Refusal(400, result.error.issues[0]!.message);
  return result.data;
}

import { Refusal } from '../shop/refusal.js';
import type { Response } from './messages.js';

/** Acts on a form and goes on to `next`. If the shop refuses, the answer is the page that `showAgain` makes. */
export async function submit(
  response: Response,
  act: () => Promise<unknown>,
  next: string,
  showAgain: (refusal: Refusal) => Promise<string>,
): Promise<string> {
  try {
    await act();
    return redirect(response, next);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    response.status(error.statusCode);
    return showAgain(error);
  }
}

export function redirect(response: Response, path: string): string {
  response.status(303);
  response.header('location', path);
  return '';
}

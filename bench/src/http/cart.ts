// The same cart twice: as a session component, and as data that a handler keeps in the session.
import type { WebappComposer } from '@picoweb/core/web';
import { Settings } from '../app/shop.js';

type Lines = Record<string, number>;

const firstLines = (): Lines => ({ bread: 1, milk: 2, tea: 0 });

export class Cart {
  readonly lines = firstLines();

  add(): { quantity: number } {
    return { quantity: ++this.lines.tea! };
  }

  show(): { quantity: number } {
    return { quantity: this.lines.tea! };
  }
}

export const cartComposer: WebappComposer = {
  composeApplication: (c) => void c.addComponent(Settings),
  composeSession: (c) => void c.addComponent(Cart),
};

export function addByHand(session: object): { quantity: number } {
  const { lines } = ((session as { cart?: { lines: Lines } }).cart ??= { lines: firstLines() });
  return { quantity: ++lines.tea! };
}

export function showByHand(session: object): { quantity: number } {
  return { quantity: (session as { cart: { lines: Lines } }).cart.lines.tea! };
}

export function showPrice({ price }: Settings): { price: number } {
  return { price };
}

import type { ServerResponse } from 'node:http';
import { type Controller, type Incoming, workOf } from '../app/shop.js';
import { wire } from '../contenders/hand.js';

/** The cheapest sound handler with no container: it disposes at once, and watches for no end of the response. */
export function handleByHand(request: Incoming): ReturnType<Controller['handle']> {
  const controller = wire(request);
  try {
    return controller.handle();
  } finally {
    workOf(controller).dispose();
  }
}

/** The same, but it disposes when the response is over, as a request scope must. */
export function handleUntilClose(
  request: Incoming,
  response: ServerResponse,
): ReturnType<Controller['handle']> {
  const controller = wire(request);
  response.on('close', () => workOf(controller).dispose());
  return controller.handle();
}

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

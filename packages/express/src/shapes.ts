import type { Request, Response } from 'express';

/**
 * Express changes the prototype of each request and response. Before V8 13 (Node 24), every property that is added
 * after that makes a hidden class for that one object, and each read of it then misses the inline caches.
 */
const SHAPES_ARE_UNSHARED = parseInt(process.versions.v8, 10) < 13;

/**
 * Picoweb adds properties to both. Where that is dear it has V8 turn them into dictionaries, which share their hidden
 * class. Deleting a property that is not the newest does it; the property is put back at once.
 */
export function shareShapes(req: Request, res: Response): void {
  if (!SHAPES_ARE_UNSHARED) return;
  readd(req, 'httpVersion');
  readd(res, 'sendDate');
}

function readd(owner: object, name: string): void {
  const descriptor = Reflect.getOwnPropertyDescriptor(owner, name);
  if (descriptor !== undefined && Reflect.deleteProperty(owner, name))
    Reflect.defineProperty(owner, name, descriptor);
}

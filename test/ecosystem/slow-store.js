import { MemoryStore } from 'express-session';

/** Answers a few milliseconds late, as a store across a network does. */
export class SlowStore extends MemoryStore {
  get(id, done) {
    setTimeout(() => super.get(id, done), 3);
  }
  set(id, session, done) {
    setTimeout(() => super.set(id, session, done), 3);
  }
}

import type { User } from './accounts.js';
import { Refusal } from './refusal.js';

/** Session scope: who has logged in, if anyone. */
export class Visitor {
  user: User | null = null;

  requireUser(): User {
    if (!this.user) throw new Refusal(401, 'Please log in first.');
    return this.user;
  }
}

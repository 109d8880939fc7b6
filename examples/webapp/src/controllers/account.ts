import { Credentials, parse } from '../http/input.js';
import type { Request } from '../http/messages.js';
import type { Accounts, User } from '../shop/accounts.js';
import type { Visitor } from '../shop/visitor.js';

interface Account {
  user: User | null;
}

export class AccountController {
  constructor(
    private readonly accounts: Accounts,
    private readonly visitor: Visitor,
  ) {}

  show(): Account {
    return { user: this.visitor.user };
  }

  async register(request: Request): Promise<Account> {
    const { name, password } = parse(Credentials, request.body);
    return this.admit(request, await this.accounts.register(name, password));
  }

  async login(request: Request): Promise<Account> {
    const { name, password } = parse(Credentials, request.body);
    return this.admit(request, await this.accounts.authenticate(name, password));
  }

  async logout(request: Request): Promise<Account> {
    await request.pico.invalidateSession();
    return { user: null };
  }

  private async admit(request: Request, user: User): Promise<Account> {
    // The cart moves to a new session id, and whoever knew the old one gains nothing.
    await request.pico.renewSession();
    this.visitor.user = user;
    return this.show();
  }
}

import type { AddressInfo } from 'node:net';
import type { Webapp } from '@picoweb/core/web';
import type { Store } from 'express-session';

export interface ServerOptions {
  port: number;
  host: string;
  session: {
    store: Store;
    secret: string;
    rolling: boolean;
    saveUninitialized: boolean;
    cookie: { maxAge: number; sameSite: 'lax'; secure: 'auto' };
  };
}

export interface Server {
  address: AddressInfo;
  /** Lets requests in flight finish, and closes the webapp. */
  close(): Promise<void>;
}

export type Serve = (webapp: Webapp, options: ServerOptions) => Promise<Server>;

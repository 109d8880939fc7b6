import { token } from '@picoweb/core';

export interface Database {
  query(sql: string): unknown[];
}
export const DB = token<Database>('db');
export const PORT = token<number>('port');
export declare function openDatabase(file: string): Promise<Database>;

export declare class Clock {
  now(): number;
}
export declare class Catalog {
  constructor(db: Database);
  titles(): string[];
}
export declare class Cart {
  constructor(catalog: Catalog, clock: Clock);
  total(): number;
}
export declare abstract class Mailer {
  abstract send(to: string): void;
}
export declare class SmtpMailer extends Mailer {
  constructor(url: URL);
  readonly url: URL;
  send(to: string): void;
}
export declare class SilentMailer extends Mailer {
  send(): void;
}

/** A class whose constructor takes one `T`. */
export declare function needing<T>(): new (value: T) => object;

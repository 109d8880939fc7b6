// What the signatures of `inject` have in common in both frameworks.
export type { ListMember, OtherForm, SkipIf } from '../contracts/overloads.js';

/** Enough of a WebSocket to tell it from other parameters, without a dependency on `ws`. */
export interface WebSocketLike {
  readonly readyState: number;
  readonly bufferedAmount: number;
}

/** The names of the methods of `T` that can be called with a WebSocket, and then with `Rest`. */
export type SocketHandlerName<T, Rest extends unknown[]> = {
  [Name in keyof T]-?: T[Name] extends (socket: infer Socket extends WebSocketLike, ...rest: Rest) => unknown
    ? Socket extends WebSocketLike
      ? Name
      : never
    : never;
}[keyof T] &
  string;

/**
 * Comes to `Type`, but the compiler also infers type arguments from `Shape`. So a handler learns its route's types, and
 * still fits every route. `Other` is that of the overload, and is `unknown` whenever the overload is chosen.
 */
export type Inferring<Shape, Type, Other> = unknown extends Other ? Type : Shape;

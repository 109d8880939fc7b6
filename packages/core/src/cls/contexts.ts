import { AsyncLocalStorage, AsyncResource, createHook, executionAsyncId } from 'node:async_hooks';

/** Which contexts the code that is running sees. A frame never changes: timers and promises hold on to it. */
interface Frame {
  /** For each namespace, its contexts from the outermost to the active one. */
  readonly stacks: ReadonlyMap<object, readonly object[]>;
  /** Set on a frame that `enter` or `exit` made: the callback in which they ran, and the frame that it began with. */
  readonly madeIn?: { readonly asyncId: number; readonly before: Frame | undefined };
}

/** One storage serves all namespaces: on Node 20 each storage ever used slows every promise, for good. */
const storage = new AsyncLocalStorage<Frame | undefined>();

/** How often each context has been entered and not yet exited. */
const timesEntered = new WeakMap<object, number>();
/** While `runInContext` runs its function: the exits of contexts that were entered outside it. */
let outerExits: [namespace: object, context: object][] | undefined;

export function activeContext(namespace: object): object | undefined {
  return stackOf(namespace).at(-1);
}

export function runInContext<T>(namespace: object, context: object, work: () => T): T {
  const [enclosing, exits] = [outerExits, [] as NonNullable<typeof outerExits>];
  outerExits = exits;
  try {
    return storage.run({ stacks: withStack(namespace, [context]) }, work);
  } finally {
    outerExits = enclosing;
    // `run` has put back the frame from before, in which they are still entered.
    for (const exit of exits) remove(...exit);
  }
}

export function enterContext(namespace: object, context: object): void {
  timesEntered.set(context, (timesEntered.get(context) ?? 0) + 1);
  setStack(namespace, [...stackOf(namespace), context]);
}

/** Gives `false` if the context is not entered, here or in any other callback. */
export function exitContext(namespace: object, context: object): boolean {
  const times = timesEntered.get(context) ?? 0;
  if (times > 0) timesEntered.set(context, times - 1);
  return remove(namespace, context) || times > 0;
}

function remove(namespace: object, context: object): boolean {
  const stack = stackOf(namespace);
  const index = stack.lastIndexOf(context);
  if (index >= 0) setStack(namespace, stack.toSpliced(index, 1));
  else outerExits?.push([namespace, context]);
  return index >= 0;
}

function stackOf(namespace: object): readonly object[] {
  return storage.getStore()?.stacks.get(namespace) ?? [];
}

function withStack(namespace: object, stack: readonly object[]): Frame['stacks'] {
  return new Map(storage.getStore()?.stacks).set(namespace, stack);
}

/** Changes the contexts for the rest of the callback that is running, and for what it schedules from now on. */
function setStack(namespace: object, stack: readonly object[]): void {
  const asyncId = executionAsyncId();
  const current = storage.getStore();
  const before = current?.madeIn?.asyncId === asyncId ? current.madeIn.before : current;
  const mustUndo = (changedCallbacks ??= watchCallbacks());
  if (mustUndo) mustUndo.add(asyncId);
  storage.enterWith({
    stacks: withStack(namespace, stack),
    ...(mustUndo && { madeIn: { asyncId, before } }),
  });
}

/** The async ids of running callbacks that have used `enterWith`, or `false` where Node cleans up by itself. */
let changedCallbacks: Set<number> | false | undefined;

/**
 * Before Node 24, `enterWith` writes on the socket or timer whose callback is running. The next request on a
 * kept-alive connection would begin in this one's context, so a hook undoes it when the callback returns.
 */
function watchCallbacks(): Set<number> | false {
  const probe = new AsyncResource('picoweb');
  const frame: Frame = { stacks: new Map() };
  probe.runInAsyncScope(() => storage.enterWith(frame));
  if (probe.runInAsyncScope(() => storage.getStore()) !== frame) return false;

  const asyncIds = new Set<number>();
  createHook({
    after(asyncId) {
      if (!asyncIds.delete(asyncId)) return;
      const madeIn = storage.getStore()?.madeIn;
      if (madeIn?.asyncId === asyncId) storage.enterWith(madeIn.before);
    },
  }).enable();
  return asyncIds;
}

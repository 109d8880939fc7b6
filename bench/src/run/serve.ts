// The worker's side of the channel to the runner.

export type Methods = Record<string, (...args: never[]) => unknown>;

export interface Call {
  readonly method: string;
  readonly args: never[];
}

export type Answer = { readonly value: unknown } | { readonly error: string };

/** Answers the runner's calls. The process ends when the runner lets go of it, or dies. */
export function serve(methods: Methods): void {
  const answer = (message: Answer): void => void (process.connected && process.send!(message));
  process.on('disconnect', () => process.exit());
  process.on('message', ({ method, args }: Call) => {
    new Promise((resolve) => resolve(methods[method]!(...args))).then(
      (value) => answer({ value }),
      (error: unknown) => answer({ error: error instanceof Error ? error.stack! : String(error) }),
    );
  });
  if (!process.connected) process.exit();
}

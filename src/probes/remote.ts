/** An object in the page, as Node.js sees it: each method gives a promise, and each part is remote too. */
export type Remote<Part> = {
  readonly [Name in keyof Part]-?: NonNullable<Part[Name]> extends (...values: infer Values) => infer Result
    ? (...values: Values) => Promise<Awaited<Result>>
    : Remote<Part[Name]>;
};

/** Calls the method at the end of a path of property names. */
type Send = (path: string[], values: unknown[]) => Promise<unknown>;

export function remoteOf<Part>(send: Send, path: string[] = []): Remote<Part> {
  // Only a proxy of a function can be called.
  const standIn = new Proxy(() => {}, {
    get: (_, name) => remoteOf(send, [...path, String(name)]),
    apply: (_, __, values) => send(path, values),
  });
  return standIn as unknown as Remote<Part>;
}

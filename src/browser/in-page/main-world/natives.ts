import { ANSWER, type Answers, NODE, QUESTION } from '../bridge.js';

// This code shares its world with the page, which may replace any built-in later. So it keeps the ones that it needs
// before the page's first script, and uses no iterator and no method of arrays.

const { apply } = Reflect;
const { stringify } = JSON;
const { setPrototypeOf } = Object;
const { CustomEvent: Message, FocusEvent: Pointer, Proxy: Wrapper } = window;
/** What the two worlds talk through. Playwright's clock puts a stand-in in its place, and keeps the real one. */
export const channel: Performance = Reflect.get(window, '__pwClock')?.builtins?.performance ?? performance;
const { dispatchEvent } = EventTarget.prototype;

/** A method, or a getter, as a function of its receiver. */
export function native<Result>(prototype: object, name: string): (receiver: unknown, ...values: unknown[]) => Result {
  const descriptor = Object.getOwnPropertyDescriptor(prototype, name);
  const method = descriptor?.get ?? descriptor?.value ?? (() => null);
  return (receiver, ...values) => apply(method, receiver, values);
}

/** An object or a list that inherits nothing, such as the `toJSON` that old libraries add. */
export function bare<T extends object>(value: T): T {
  return setPrototypeOf(value, null);
}

/** Wraps a built-in function, and gives the way to undo that. A proxy keeps its name and its look of native code. */
export function intercept<Result>(
  owner: object,
  name: string,
  around: (receiver: unknown, values: unknown[], proceed: () => Result) => Result,
): () => void {
  const original: unknown = Reflect.get(owner, name);
  if (typeof original !== 'function') return () => {};
  const handler: ProxyHandler<typeof original> = {
    apply: (_, receiver, values) => around(receiver, values, () => apply(original, receiver, values)),
  };
  Reflect.set(owner, name, new Wrapper(original, bare(handler)));
  return () => void Reflect.set(owner, name, original);
}

export function tell(type: string, detail: string): void {
  apply(dispatchEvent, channel, [new Message(type, bare({ detail }))]);
}

/** An event's `relatedTarget` hands any node to another world. Away from the tree, it is not retargeted. */
export function answer<Topic extends keyof Answers>(
  topic: Topic,
  respond: (indexOf: (node: Node) => number) => Answers[Topic],
  options?: AddEventListenerOptions,
): void {
  const listener = (): void => {
    let count = 0;
    const value = respond((relatedTarget) => {
      apply(dispatchEvent, channel, [new Pointer(NODE, bare({ relatedTarget }))]);
      return count++;
    });
    tell(ANSWER, stringify(value));
  };
  channel.addEventListener(`${QUESTION}:${topic}`, listener, options);
}

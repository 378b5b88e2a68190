import type { Browser, BrowserContext, ElementHandle, Frame, Page } from 'playwright-core';
import { asOwnCalls, isOwnCall } from '../../browser/own-calls.js';

// Playwright has no public hook that runs before each step. Wrapping its methods would make its traces and reports point
// at the wrapper, and not at the test. Every call leaves through one method of its connection, after its place in the
// test has been noted, so that is where a call is held.

type Values = Record<string, unknown>;
type Target = { _type: string };
type CallOptions = { timeout?: number; frames?: { file: string; line: number }[] } | undefined;
type Send = (
  target: Target,
  method: string,
  params: Values,
  options: CallOptions,
  ...rest: unknown[]
) => Promise<unknown>;

/** One message of Playwright's protocol. */
export interface Call {
  /** Such as `Frame` or `Page`. */
  type: string;
  method: string;
  params: Values;
  /** Where it was made, from the innermost caller on. */
  callers: { file: string; line: number }[];
  /** In milliseconds. Zero stands for no limit. */
  timeout: number;
  /** Set for a call on a frame, a page or an element. */
  frame: Frame | undefined;
  /** The pages that it may change. */
  pages: Page[];
  /** Lets it go on. The time that has been `used` for it so far comes off its timeout. */
  send(used?: number): Promise<unknown>;
}

export type CallHandler = (call: Call) => Promise<unknown>;

function frameOf(target: Target): Frame | undefined {
  if (target._type === 'Frame') return target as unknown as Frame;
  if (target._type === 'Page') return (target as unknown as Page).mainFrame();
  return target._type === 'ElementHandle'
    ? (target as unknown as ElementHandle & { _frame?: Frame })._frame
    : undefined;
}

function pagesOf(target: Target): Page[] {
  if (target._type === 'BrowserContext') return (target as unknown as BrowserContext).pages();
  if (target._type === 'Browser') return (target as unknown as Browser).contexts().flatMap((each) => each.pages());
  const page = frameOf(target)?.page();
  return page ? [page] : [];
}

function callOf(send: Send, ...[target, method, params, options, ...rest]: Parameters<Send>): Call {
  // Earlier releases have the timeout among the parameters.
  const isInParams = typeof params?.timeout === 'number';
  const timeout = Number(isInParams ? params.timeout : (options?.timeout ?? 0));
  async function sendWithin(left: number): Promise<unknown> {
    const sending = isInParams
      ? send(target, method, { ...params, timeout: left }, options, ...rest)
      : send(target, method, params, { ...options, timeout: left }, ...rest);
    return sending.catch((error: Error) => {
      error.message = error.message.replace(`Timeout ${left}ms`, `Timeout ${timeout}ms`);
      throw error;
    });
  }
  return {
    type: target._type,
    method,
    params: params ?? {},
    callers: options?.frames ?? [],
    timeout,
    frame: frameOf(target),
    pages: pagesOf(target),
    send: (used = 0) =>
      timeout > 0 && used >= 1
        ? sendWithin(Math.max(Math.round(timeout - used), 1))
        : send(target, method, params, options, ...rest),
  };
}

/** Hands each call of a test to `handle`, and gives the way to end that. Nothing if this release has no such method. */
export function interceptCalls(playwright: object, handle: CallHandler): (() => void) | undefined {
  const connection = Reflect.get(playwright, '_connection');
  // A browser that is connected to has a connection of its own, of the same class.
  const prototype = connection && (Object.getPrototypeOf(connection) as { sendMessageToServer?: Send });
  const original = prototype?.sendMessageToServer;
  if (typeof original !== 'function') return undefined;
  prototype.sendMessageToServer = function (this: unknown, ...values: Parameters<Send>): Promise<unknown> {
    const send = original.bind(this);
    return isOwnCall() ? send(...values) : handle(callOf(send, ...values));
  };
  return () => {
    prototype.sendMessageToServer = original;
  };
}

/** Keeps the work's calls out of the test's steps and its trace. */
export function unrecorded<Result>(page: Page, work: () => Promise<Result>): Promise<Result> {
  const wrap = Reflect.get(page, '_wrapApiCall') as ((work: unknown, options: object) => Promise<Result>) | undefined;
  return asOwnCalls(() => (wrap ? wrap.call(page, work, { internal: true }) : work()));
}

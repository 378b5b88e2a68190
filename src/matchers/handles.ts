import type { ElementHandle, Frame, Locator, Page } from 'playwright-core';
import { OptionError } from '../audit/option-error.js';

/** Only what tells these apart, so that those of any release of Playwright fit. */
export type PlaywrightPage = { url(): string; context(): unknown };
export type PlaywrightLocator = { page(): unknown; elementHandle(): unknown };
export type PlaywrightHandle = { ownerFrame(): unknown };

export const isPage = (given: unknown): given is PlaywrightPage =>
  typeof (given as PlaywrightPage)?.context === 'function';

export const isLocator = (given: unknown): given is PlaywrightLocator =>
  typeof (given as PlaywrightLocator)?.elementHandle === 'function';

export const engineOf = (page: Page): string => page.context().browser()?.browserType().name() ?? 'chromium';

export const describeType = (given: unknown): string =>
  given instanceof Promise ? 'a promise, which must be awaited first' : given === null ? 'null' : typeof given;

/** A locator is waited for, as by any of Playwright's actions. */
export async function withHandle<Result>(
  root: PlaywrightLocator | PlaywrightHandle,
  work: (handle: ElementHandle) => Promise<Result>,
): Promise<Result> {
  if (!isLocator(root)) {
    // Playwright gives an element handle for any node.
    const name = await (root as ElementHandle).evaluate((node) => String(node.nodeName));
    if (name.startsWith('#'))
      throw new OptionError(`The root must be an element, but its handle is for a ${name.slice(1)} node.`);
    return work(root as ElementHandle);
  }
  const handle = (await (root as Locator).elementHandle()) as ElementHandle;
  return work(handle).finally(() => handle.dispose().catch(() => {}));
}

/** Runs a bundle and then an expression in the page's own world, which every browser has, and leaves no global. */
export const evaluateWith = <Result>(handle: ElementHandle, bundle: string, expression: string): Promise<Result> =>
  handle.evaluate(new Function('element', `${bundle}\nreturn ${expression};`) as (element: Node) => Result);

/** For each document from the top one down, the way to the element or to the frame that holds it. */
export async function pathsTo(handle: ElementHandle): Promise<number[][]> {
  const path = await handle.evaluate((element) => {
    const steps: number[] = [];
    for (let node: Node = element; node.nodeType !== Node.DOCUMENT_NODE; ) {
      const parent: Node | null = node.parentNode;
      steps.unshift(parent ? Array.prototype.indexOf.call(parent.childNodes, node) : -1);
      node = parent ?? (node as ShadowRoot).host;
    }
    return steps;
  });
  const frame = (await handle.ownerFrame()) as Frame;
  return frame.parentFrame() ? [...(await pathsTo(await frame.frameElement())), path] : [path];
}

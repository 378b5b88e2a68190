// The part of Puppeteer that Curbcut uses. Puppeteer is no dependency, so its types can't be imported.

/** Only what tells these apart, so that those of any release of Puppeteer fit. */
export type PuppeteerPage = { url(): string; createCDPSession(): unknown };
export type PuppeteerHandle = { frame: unknown; boxModel(): unknown };

export type Listener = (event: never) => void;

export interface Session {
  send(method: string, parameters?: object): Promise<unknown>;
  on(event: string, listener: Listener): unknown;
  off(event: string, listener: Listener): unknown;
  detach(): Promise<void>;
  connection(): { createSession(target: { targetId: string }): Promise<Session> } | undefined;
}

export interface Frame {
  /** This and `client` are not in Puppeteer's public types. */
  _id: string;
  /** The session with which Puppeteer has watched the frame load. */
  client?: Session;
  page(): Page;
  parentFrame(): Frame | null;
  frameElement(): Promise<Handle>;
}

export interface Handle {
  frame: Frame;
  evaluate(work: unknown): Promise<unknown>;
}

export interface Viewport {
  width: number;
  height: number;
}

export interface Context {
  pages(): Promise<Page[]>;
}

export interface Page {
  keyboard: object;
  mouse: object;
  url(): string;
  isClosed(): boolean;
  browser(): { version(): Promise<string> };
  browserContext(): Context;
  bringToFront(): Promise<void>;
  evaluate(expression: string): Promise<unknown>;
  frames(): Frame[];
  createCDPSession(): Promise<Session>;
  viewport(): Viewport | null;
  setViewport(viewport: Viewport): Promise<void>;
  screenshot(options: object): Promise<Uint8Array>;
  on(event: string, listener: Listener): unknown;
  off(event: string, listener: Listener): unknown;
}

const isPage = (given: unknown): boolean => typeof (given as PuppeteerPage)?.createCDPSession === 'function';

export const isOfPuppeteer = (given: unknown): given is PuppeteerPage | PuppeteerHandle =>
  typeof (given as PuppeteerHandle)?.boxModel === 'function' || isPage(given);

export function partsOf(given: PuppeteerPage | PuppeteerHandle): { page: Page; element?: Handle } {
  if (isPage(given)) return { page: given as Page };
  const element = given as unknown as Handle;
  return { page: element.frame.page(), element };
}

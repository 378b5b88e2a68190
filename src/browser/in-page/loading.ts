import { type Arrival, arrivalOf } from '../../page/arrival.js';
import { selectAll } from '../../page/dom.js';
import { logInInPlaceOf } from '../../page/log-in.js';
import { isStorybook } from '../../page/storybook.js';
import { askMainWorld } from './bridge.js';

/** `mayGoOn` says that a timer or a worker may still bring content within so many milliseconds. */
export function describeArrival(time: number): Arrival & { mayGoOn: boolean } {
  const timers = askMainWorld(document, 'slowTimers')?.value ?? [];
  const hasUnseenWork = askMainWorld(document, 'hasUnseenWork')?.value ?? false;
  // A script that only draws frame by frame has a delay of zero.
  return { ...arrivalOf(document), mayGoOn: hasUnseenWork || timers.some(({ delay }) => delay > 0 && delay <= time) };
}

/** The page's requests do not include that for a service worker's script. */
export function failedServiceWorker(): string | undefined {
  const address = askMainWorld(document, 'failedServiceWorker')?.value;
  return address && URL.canParse(address, document.baseURI) ? new URL(address, document.baseURI).href : undefined;
}

export const showsStorybook = (): boolean => isStorybook(document);

export const findLogIn = (asked: string): string | undefined => logInInPlaceOf(asked, document);

/** The addresses of the files whose loss changes nothing on a screen: styles for print, and other sites' statistics. */
export function dispensableFiles(): string[] {
  const sheets = selectAll(document, 'link[rel~="stylesheet" i][media="print" i]:not([onload])') as HTMLLinkElement[];
  const scripts = (selectAll(document, 'script[src]') as HTMLScriptElement[]).filter(
    ({ async, src }) => async && URL.canParse(src) && new URL(src).hostname !== location.hostname,
  );
  return [...sheets.map(({ href }) => href), ...scripts.map(({ src }) => src)];
}

/** The linked style sheets that the browser has no rules of, as when it refused their type or their checksum. */
export function sheetsWithoutRules(): string[] {
  const hasRules = ({ sheet }: HTMLLinkElement): boolean => {
    try {
      return Boolean(sheet?.cssRules.length);
    } catch {
      // It belongs to another origin.
      return true;
    }
  };
  const links = selectAll(document, 'link[rel="stylesheet" i][href]:not([disabled])') as HTMLLinkElement[];
  return links.filter((link) => !hasRules(link)).map(({ href }) => href);
}

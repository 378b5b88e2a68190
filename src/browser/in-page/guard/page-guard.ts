import type { Attempt } from '../../../page/evidence.js';
import { ATTEMPT, askMainWorld } from '../bridge.js';

interface Navigate extends Event {
  destination: { url: string; sameDocument: boolean };
  navigationType: string;
  formData: FormData | null;
}

/** What the page has tried since the guard went up, with the time of each. */
export const attempts: { kind: Attempt; time: number }[] = [];
let controller: AbortController | undefined;
let mayRoute = false;

/** Lets a router change the address without loading another document, or ends that. */
export function allowRoutes(isAllowed: boolean): void {
  mayRoute = isAllowed;
}

export function noteAttempt(kind: Attempt): void {
  attempts.push({ kind, time: performance.now() });
}

function holdNavigation(event: Navigate): void {
  const { url, sameDocument } = event.destination;
  // A page keeps its own state in the fragment and the query, and that takes no one anywhere.
  if (sameDocument && (mayRoute || new URL(url).pathname === location.pathname)) return;
  event.preventDefault();
  noteAttempt(event.formData ? 'submission' : 'navigation');
}

function holdSubmission(event: Event): void {
  const [form] = event.composedPath();
  if (event.defaultPrevented || (form as Element).matches('[method="dialog" i]')) return;
  event.preventDefault();
  noteAttempt('submission');
}

function holdLink(event: Event): void {
  const link = event.composedPath().find((each) => each instanceof HTMLAnchorElement && each.href);
  if (!link || event.defaultPrevented) return;
  const target = (link as HTMLAnchorElement).target || document.querySelector('base')?.target;
  if (!target || target === '_self') return;
  event.preventDefault();
  noteAttempt(target === '_blank' ? 'window' : 'navigation');
}

/** Keeps the page where it is. The driver blocks, at the network, whatever gets past this. */
export function raiseGuard(): void {
  controller = new AbortController();
  const options = { signal: controller.signal };
  const navigation = Reflect.get(window, 'navigation') as EventTarget | undefined;
  navigation?.addEventListener('navigate', holdNavigation as EventListener, options);
  performance.addEventListener(ATTEMPT, (event) => noteAttempt((event as CustomEvent<Attempt>).detail), options);
  addEventListener('submit', holdSubmission, options);
  addEventListener('click', holdLink, options);
}

export const countHeldMessages = (): number => askMainWorld(document, 'heldMessages')?.value ?? 0;

export function lowerGuard(): void {
  controller?.abort();
  askMainWorld(document, 'release');
}

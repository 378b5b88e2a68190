import type { Rendering } from '../../react/renderings.js';

// How the isolated world asks the page's own world what only that one can see. The two share the DOM and nothing
// else, so they talk in events. `performance` carries them, as `document.open()` drops a window's listeners.

export const QUESTION = 'curbcut:question';
export const ANSWER = 'curbcut:answer';
/** Comes before an answer, once for each node that it speaks of. */
export const NODE = 'curbcut:node';
/** Comes before a question, once for each node that it is about. */
export const SUBJECT = 'curbcut:subject';

/** Tells of something that a script tried and the probes held back. */
export const ATTEMPT = 'curbcut:attempt';

/** Nodes are given by their index among those that came before the answer. */
export interface ComponentRecord {
  host: number;
  values: Record<string, string>;
  references: Record<string, number[]>;
  isFormAssociated?: boolean;
  shadowRoot?: number;
}

export interface SlowTimer {
  /** When it last fired, by `performance.now()`. Zero if it has yet to. */
  lastTick: number;
  /** When its callback was first set with this delay, by the same clock. */
  firstSet: number;
  delay: number;
  repeats: boolean;
}

export interface HandlerRecord {
  node: number;
  type: string;
  /** Its code. Without any, the node's listener of this type only passes events on to a library. */
  source?: string;
}

export interface Answers {
  /** The milliseconds until the first of the timers that the page is waiting for. Null if there is none. */
  nextTimer: number | null;
  /** Skips the wait for that timer, if that is safe. Gives the milliseconds that were skipped. */
  hurry: number;
  /** The timers that fire again and again, or that are too slow to be a part of loading. */
  slowTimers: SlowTimer[];
  /** Ends the timers that repeat slowly, such as a carousel's, and any that the page sets later. */
  stopSlowRepeats: true;
  /** A person is about to do something. The timers that follow are waited for, however often their like has run before. */
  beginStep: true;
  /** Holds the slow timers that the step has set, such as the one that takes a toast away. */
  holdTimers: true;
  /** Runs those now. Gives their number. */
  releaseTimers: number;
  /** How often the page has called `ariaNotify` since the guard went up. */
  notifications: number;
  /** Whether the page has used a worker, a WebSocket or a database, whose work the driver can't see. */
  hasUnseenWork: boolean;
  /** Whether a service worker is starting, or has yet to reply to a message. */
  awaitsServiceWorker: boolean;
  /** Whether Next.js has yet to hydrate the page. */
  awaitsHydration: boolean;
  /** The address, as the page wrote it, of a service worker that could not be registered. */
  failedServiceWorker: string | null;
  /** The elements that an IntersectionObserver watches. */
  observed: number[];
  /** The elements and the document, as far as a script listens to their scrolling. */
  scrollListeners: number[];
  /** Keeps scripts from cancelling the Tab key. */
  freeTab: true;
  components: ComponentRecord[];
  /** The media elements that a script has played. */
  played: number[];
  /** Those that a script has paused. */
  paused: number[];
  /** The handlers that libraries keep to themselves. */
  handlers: HandlerRecord[];
  /** How React came to render each subject, if it did. */
  renderings: (Rendering | null)[];
  /** What the development builds of Vue, Svelte and Angular have noted on each element. */
  marks: object;
  /** The number of messages to sockets and shared workers that the probes have held back. */
  heldMessages: number;
  /** Ends the hold on windows, alerts and messages. */
  release: true;
}

/** Anything that takes longer than this to happen, or goes on for longer, is not a part of loading. */
export const SHORT_WAIT = 2000;

/** Nothing if no one answers: the driver did not load the page, or the page may not run scripts. */
export function askMainWorld<Topic extends keyof Answers>(
  document: Document,
  topic: Topic,
  subjects: readonly Node[] = [],
): { value: Answers[Topic]; nodes: Node[] } | undefined {
  const channel = document.defaultView?.performance;
  const nodes: Node[] = [];
  let answer: { value: Answers[Topic]; nodes: Node[] } | undefined;
  const takeNode = (event: Event): void => void nodes.push((event as FocusEvent).relatedTarget as Node);
  const takeAnswer = (event: Event): void => {
    answer = { value: JSON.parse((event as CustomEvent<string>).detail), nodes };
  };
  channel?.addEventListener(NODE, takeNode);
  channel?.addEventListener(ANSWER, takeAnswer);
  for (const relatedTarget of subjects) channel?.dispatchEvent(new FocusEvent(SUBJECT, { relatedTarget }));
  channel?.dispatchEvent(new Event(`${QUESTION}:${topic}`));
  channel?.removeEventListener(NODE, takeNode);
  channel?.removeEventListener(ANSWER, takeAnswer);
  return answer;
}

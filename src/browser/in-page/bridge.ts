// How the isolated world asks the page's own world what only that one can see. The two share the DOM and nothing
// else, so they talk in events. `performance` carries them, as `document.open()` drops a window's listeners.

export const QUESTION = 'curbcut:question';
export const ANSWER = 'curbcut:answer';

/** Nodes are given by their index in the list that travels with the answer. */
export interface ComponentRecord {
  host: number;
  values: Record<string, string>;
  references: Record<string, number[]>;
  isFormAssociated?: boolean;
  shadowRoot?: number;
}

export interface Answers {
  /** The number of timers that the page is waiting for. */
  timers: number;
  components: ComponentRecord[];
}

/** Anything that takes longer than this to happen, or goes on for longer, is not a part of loading. */
export const SHORT_WAIT = 2000;

/** Nothing if no one answers: the driver did not load the page, or the page may not run scripts. */
export function askMainWorld<Topic extends keyof Answers>(
  document: Document,
  topic: Topic,
): { value: Answers[Topic]; nodes: Node[] } | undefined {
  const channel = document.defaultView?.performance;
  let answer: { value: Answers[Topic]; nodes: Node[] } | undefined;
  const listener = (event: Event): void => {
    const message = event as InputEvent;
    answer = {
      value: JSON.parse(message.data ?? ''),
      nodes: message.getTargetRanges().map((range) => range.startContainer),
    };
  };
  channel?.addEventListener(ANSWER, listener);
  channel?.dispatchEvent(new Event(`${QUESTION}:${topic}`));
  channel?.removeEventListener(ANSWER, listener);
  return answer;
}

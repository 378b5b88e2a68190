import type { MessageData } from '../messages/message.js';

export const stepActions = ['click', 'press', 'hover', 'fill', 'select', 'scroll', 'goto'] as const;

/** One thing that a person does to a page. The element is found by its role and name, or else by the selector. */
export interface Step {
  action: (typeof stepActions)[number];
  /** ` >>> ` steps into a shadow root or a frame. */
  selector?: string;
  role?: string;
  name?: string;
  /** The key to press, the text to fill in, the option to select, or the address to go to. */
  value?: string;
}

/** A test, and how far it had got. */
export interface TestPlace {
  title: string;
  file: string;
  /** That of its latest step, or else of the test itself. Cypress tells none. */
  line?: number;
  /** The name of its project in Playwright Test. */
  project?: string;
}

export const testIdOf = ({ project, file, title }: TestPlace): string =>
  [project, file, title].filter(Boolean).join(' › ');

/** A state of a page other than the one that it loads in. */
export interface ReachedState {
  /** The way to it in words, or the name that the configuration gives it. */
  name: string;
  nameData?: MessageData;
  /** From the page as it loads. A state that a function brings about has only the steps that follow that. */
  steps: Step[];
  /** Set if the way starts with a state that the configuration names: how many of the steps are that state's. */
  configuredSteps?: number;
  /** Set if the steps are to be taken in a window of another size than the page's own. */
  viewport?: { width: number; height: number };
}

export const placeOfTest = ({ file, line }: TestPlace): string => (line === undefined ? file : `${file}:${line}`);

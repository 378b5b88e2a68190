import type { Finding } from '../audit/finding.js';
import type { ReachedState, Step, TestPlace } from '../audit/steps.js';
import { MASK } from '../audit/url-secrets.js';
import { worded } from '../messages/fields.js';
import { type Message, msg } from '../messages/message.js';
import { routeOf } from '../page/addresses.js';
import { describeSteps, describeWay } from '../states/wording.js';

/** A state's name tells the last steps, and counts those before. */
const MOST_NAMED = 4;

/** The page that a state is filed under. A fragment that is no route leads to the same page. */
export const addressOf = (url: string): string => url.replace(/#.*/s, '') + routeOf(url);

const pathOf = (url: string): string => url.replace(/^https?:\/\/[^/]*/, '');

/** `first` is the step to the address that the others start from, if that is another. */
function nameOf(steps: readonly Step[], [first]: Step[], viewport: ReachedState['viewport']): Message {
  const unnamed = steps.length - MOST_NAMED;
  if (unnamed > 1) return describeSteps(steps.slice(unnamed), msg`Take the test’s first ${unnamed} steps`);
  return first ? describeSteps(steps, msg`Go to ${first.value ?? ''}`) : describeWay(steps, { viewport });
}

/** Where a test has got to in one page. */
export interface Way {
  test: TestPlace;
  /** Not set for the page as it loads. */
  state?: ReachedState;
}

/** The steps that a test has taken in one page since it last went to an address. */
export class Trail {
  private test: TestPlace;
  private steps: Step[] = [];
  private start: string | undefined;
  private viewport: ReachedState['viewport'];

  constructor(test: TestPlace) {
    this.test = test;
  }

  /** `line` is that of the step in the test's file, if the test takes it there. */
  add(step: Step, line: number | undefined): void {
    // What a test fills in may be a password.
    const kept = step.action === 'fill' ? { ...step, value: MASK } : step;
    if (step.action === 'goto') this.start = step.value;
    this.steps = step.action === 'goto' ? [] : [...this.steps, kept];
    this.test = { ...this.test, line: line ?? this.test.line };
  }

  resize(viewport: ReachedState['viewport']): void {
    this.viewport = viewport;
  }

  wayTo(url: string): Way {
    const { test, steps, start, viewport } = this;
    if (steps.length === 0 && !viewport) return { test };
    const hasLeft = start !== undefined && addressOf(new URL(start, url).href) !== addressOf(url);
    const first: Step[] = hasLeft ? [{ action: 'goto', value: pathOf(start) }] : [];
    return {
      test,
      state: {
        ...worded('name', nameOf(steps, first, viewport)),
        steps: [...first, ...steps],
        ...(viewport && { viewport }),
      },
    };
  }
}

export const reachedBy = (findings: readonly Finding[], { test, state }: Way): Finding[] =>
  findings.map((finding) => ({ ...finding, test, ...(state && { state }) }));

import type { Page } from 'playwright-core';
import type { ReachedState, Step } from '../audit/steps.js';
import { MASK } from '../audit/url-secrets.js';
import { worded } from '../messages/fields.js';
import type { Size } from '../probes/stage.js';
import type { Move } from './move.js';
import { describeWay } from './wording.js';

/** How a page is loaded before any step is taken. */
export interface Origin {
  /** Set for a state that the configuration names. */
  name?: string;
  steps?: readonly Step[];
  setUp?(page: Page): unknown;
  viewport?: Size;
}

/** A state of a page, and the way to it. */
export interface AppState {
  /** The same on each load of one page. */
  id: string;
  origin: Origin;
  moves: readonly Move[];
  /** How many times something has to be opened on the way. */
  depth: number;
  /** The control that has opened the dialog that it is in, and that control's state. */
  dialogOpener?: { step: Step; state: AppState };
}

/** Nothing for the page as it loads. */
export function publicStateOf({ origin, moves }: AppState): ReachedState | undefined {
  const { name, viewport } = origin;
  if (moves.length === 0 && !name && !viewport) return undefined;
  const steps = moves.map(({ step }) => step);
  // What a step of the configuration fills in may be a password.
  const configured = (origin.steps ?? []).map((step) => (step.action === 'fill' ? { ...step, value: MASK } : step));
  return {
    ...worded('name', describeWay(steps, origin)),
    steps: [...configured, ...steps],
    ...(name !== undefined && { configuredSteps: configured.length }),
    ...(viewport && { viewport }),
  };
}

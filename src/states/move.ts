import type { Step } from '../audit/steps.js';
import type { OperatingLimits } from '../probes/request-policy.js';
import type { Locator } from './effect.js';

/** A step, with what the explorer needs to know to take it. */
export interface Move {
  step: Step;
  /** The pointer stays on the element, as what it opens may close without it. */
  keepsPointer?: boolean;
  /** What giving the element focus does is a part of the step. */
  isFocusRead?: boolean;
  /** From this step on, requests for data are held back too. */
  seal?: OperatingLimits['seal'];
}

export const locatorIn = ({ selector, role, name }: Step): Locator | undefined =>
  selector === undefined ? undefined : { selector, role, name };

export const clickOn = (target: Locator): Step => ({ action: 'click', ...target });

export const pressOn = (target: Locator | undefined, key: string): Step => ({ action: 'press', ...target, value: key });

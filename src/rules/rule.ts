import type { PageElement } from '../page/element.js';
import type { Page } from '../page/page.js';

export interface VerdictDetails {
  /** Tells apart several findings of one rule on one element, such as by the attribute at fault. */
  key?: string;
  /** Questions with the same pattern are asked once a document. */
  pattern?: string;
}

export interface Verdict extends VerdictDetails {
  outcome: 'failed' | 'cantTell';
  message: string;
}

export interface RuleDefinition {
  id: string;
  summary: string;
  /** Who is affected, and how. */
  why: string;
  /** The WCAG 2.2 criteria that a failure breaks. A rule with none gives advice, and its findings are warnings. */
  criteria?: readonly string[];
  techniques?: readonly string[];
  /** The ids of the W3C ACT rules that it implements. */
  act?: readonly string[];
  /** For advice: whether it is nearly always worth acting on, and so belongs in the `recommended` preset. */
  recommended?: boolean;
  /** The evidence that it can't do without. Where that is missing, the rule is listed as untested. */
  needs?: readonly 'layout'[];
  /** `page` rules judge a whole top-level document, so they do not apply to a part of one or to a frame. */
  scope?: 'page' | 'element';
  /** Markup for the body, or a whole document if it starts with `<html`. */
  examples?: { passed: string; failed?: string; cantTell?: string };
  targets(page: Page): readonly PageElement[];
  check(target: PageElement): Verdict | readonly Verdict[] | undefined;
}

export type Rule = Required<RuleDefinition>;

export function defineRule(definition: RuleDefinition): Rule {
  return {
    criteria: [],
    techniques: [],
    act: [],
    recommended: false,
    needs: [],
    scope: 'element',
    examples: { passed: '' },
    ...definition,
  };
}

/** A barrier that is certain. The message says what is wrong, with the values, and what to do. */
export function fail(message: string, details?: VerdictDetails): Verdict {
  return { outcome: 'failed', message, ...details };
}

/** A doubt that a person must settle. The message is the question. */
export function cantTell(message: string, details?: VerdictDetails): Verdict {
  return { outcome: 'cantTell', message, ...details };
}

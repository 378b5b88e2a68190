import { worded } from '../messages/fields.js';
import type { Message, MessageData } from '../messages/message.js';
import type { PageElement } from '../page/element.js';
import type { Observations, Probe } from '../page/evidence.js';
import type { Answer, Question, Topic } from '../page/inquiries.js';
import type { Page } from '../page/page.js';
import { levelOf } from '../standards/wcag-levels.js';
import type { Fix, StyleCause } from './fixes.js';

export interface VerdictDetails {
  /** Tells apart several findings of one rule on one element, such as by the attribute at fault. */
  key?: string;
  /** Verdicts with the same pattern give one finding a document. */
  pattern?: string;
  /** The colour that the message advises. */
  colour?: string;
  /** What `check` has worked out, for `cause` and `fix`. */
  data?: unknown;
  /** Another finding on the element stands for it. It is not reported, but is fixed along with that one. */
  isMasked?: boolean;
}

export interface Verdict extends VerdictDetails {
  outcome: 'failed' | 'cantTell';
  message: string;
  /** The template and the values of `message`, if it has any. */
  messageData?: MessageData;
}

export type RuleOptions = Record<string, string | number | boolean | readonly string[]>;

export interface RuleDefinition<Options extends RuleOptions = RuleOptions> {
  id: string;
  summary: string;
  /** Who is affected, and how. */
  why: string;
  /** The WCAG 2.2 criteria that a failure breaks. A rule with none gives advice, and its findings are warnings. */
  criteria?: readonly string[];
  techniques?: readonly string[];
  /** The ids of the W3C ACT rules that it implements. */
  act?: readonly string[];
  /** Whether the `recommended` preset has it. By default, it has the rules with a criterion of level A or AA. */
  recommended?: boolean;
  /** It asks about all that a manual audit must look at, so only the `all` preset and conformance run it. */
  isManual?: boolean;
  /** The evidence that it can't do without. Where that is missing, the rule is listed as untested. */
  needs?: readonly ('layout' | Probe)[];
  /** The probes that settle some of its questions. It runs without them too. */
  uses?: readonly Probe[];
  /**
   * The observations that its findings are about. A probe skips costly work that no selected rule judges, and where one
   * of these could not be made, the rule is listed as untested.
   */
  judges?: readonly (keyof Observations)[];
  /** What it asks of providers, with `ask`. Where one is missing, the rule is listed as untested. */
  asks?: readonly Topic[];
  /** `page` rules judge a whole top-level document, so they do not apply to a part of one or to a frame. */
  scope?: 'page' | 'element';
  /** Markup for the body, or a whole document if it starts with `<html`. */
  examples?: { passed: string; failed?: string; cantTell?: string };
  /** What a configuration may set, with the defaults. */
  options?: Options;
  targets(page: Page, options: Options): readonly PageElement[];
  check(target: PageElement, options: Options): Verdict | readonly Verdict[] | undefined;
  /** The declarations that may be behind a finding. The first that an author wrote is its source. */
  cause?(target: PageElement, verdict: Verdict): readonly StyleCause[] | undefined;
  /** For a failure: a fix, or several, of which the first that works is taken. */
  fix?(target: PageElement, verdict: Verdict): Fix | readonly Fix[] | undefined;
}

type Optional = 'judges' | 'cause' | 'fix';
export type Rule = Required<Omit<RuleDefinition, Optional>> &
  Pick<RuleDefinition, Optional> & {
    /** As it is configured. By default a failed criterion is an error, and advice is a warning. */
    severity?: 'error' | 'warning';
    /** The elements that a configuration exempts from it. */
    ignores?: readonly { selector: string; reason: string }[];
  };

export function defineRule<Options extends RuleOptions>(definition: RuleDefinition<Options>): Rule {
  return {
    criteria: [],
    techniques: [],
    act: [],
    isManual: false,
    recommended: !definition.isManual && (definition.criteria ?? []).some((id) => levelOf(id) !== 'AAA'),
    needs: [],
    uses: [],
    asks: [],
    scope: 'element',
    examples: { passed: '' },
    options: {},
    ...definition,
  };
}

/** The targets and the check of a rule that judges one kind of a probe's observations. */
export function judging<Kind extends keyof Observations>(
  kind: Kind,
  judge: (target: PageElement, observation: Observations[Kind]) => Verdict | undefined,
): Pick<Rule, 'targets' | 'check'> {
  return {
    targets: (page) => [...page.evidence.of(kind).keys()].sort((first, second) => first.order - second.order),
    check(target) {
      const observation = target.page.evidence.of(kind).get(target);
      return observation === undefined ? undefined : judge(target, observation);
    },
  };
}

export const probeOf = ({ needs }: Rule): Probe | undefined => needs.find((need) => need !== 'layout');

export const isServedBy = (rule: Rule, probe: Probe): boolean => probeOf(rule) === probe || rule.uses.includes(probe);

export const judgesAny = ({ judges = [] }: Rule, ...kinds: (keyof Observations)[]): boolean =>
  kinds.some((kind) => judges.includes(kind));

/** A provider's answer. While there is none, the rule gives no verdict on the target, and is run again later. */
export function ask<T extends Topic>({ page }: PageElement, topic: T, question: Question<T>): Answer<T> | undefined {
  return page.inquiries.ask(topic, question);
}

/** Whether it can run without a driver. */
export const runsInAnyBrowser = (rule: Rule): boolean => !probeOf(rule) && rule.asks.length === 0;

/** A barrier that is certain. The message says what is wrong, with the values, and what to do. */
export function fail(message: Message, details?: VerdictDetails): Verdict {
  return { outcome: 'failed', ...worded('message', message), ...details };
}

/** A doubt that a person must settle. The message is the question. */
export function cantTell(message: Message, details?: VerdictDetails): Verdict {
  return { outcome: 'cantTell', ...worded('message', message), ...details };
}

import { coded } from '../messages/coded.js';
import { messageIn, messageOfError, reword } from '../messages/fields.js';
import { type Message, msg, sentences } from '../messages/message.js';
import type { PageElement } from '../page/element.js';
import { operatesControls } from '../page/evidence.js';
import type { Page } from '../page/page.js';
import { probeOf, type Rule, type Verdict } from '../rules/rule.js';
import { withoutProvider } from './consult.js';
import { excerptOf } from './excerpt.js';
import type { Finding, Untested } from './finding.js';
import { digest, identityOf } from './fingerprint.js';
import { NO_REASON, type OpenFinding, reasonToIgnore } from './ignoring.js';
import { pathOf } from './path.js';
import { selectorOf } from './selector.js';
import { isOfStory } from './story-part.js';
import { type UntestedCode, untestedFor } from './untested.js';

export interface PlacedFinding {
  element: PageElement;
  finding: OpenFinding;
}

/** A rule's verdict on one element. */
export interface Case {
  rule: Rule;
  element: PageElement;
  verdict: Verdict;
}

export interface JudgedFinding extends PlacedFinding {
  /** More than one where the finding stands for a pattern. */
  cases: Case[];
}

const fingerprintOf = (rule: Rule, element: PageElement, { outcome, key = '' }: Verdict): string =>
  digest(`${rule.id}\n${outcome}\n${key}\n${identityOf(element)}`);

function findingOf(rule: Rule, element: PageElement, verdict: Verdict): Finding {
  const { outcome, message, messageData } = verdict;
  const finding: Finding = {
    rule: rule.id,
    outcome,
    severity: outcome === 'failed' ? (rule.severity ?? (rule.criteria.length > 0 ? 'error' : 'warning')) : 'warning',
    criteria: rule.criteria.slice(),
    message,
    selector: selectorOf(element),
    html: excerptOf(element),
    fingerprint: fingerprintOf(rule, element, verdict),
  };
  if (messageData) finding.messageData = messageData;
  if (verdict.colour) finding.colour = verdict.colour;
  if (element.page.withPaths) finding.path = pathOf(element);
  return finding;
}

/** Work that can be paused wherever it yields. */
export type Steps<Result> = Generator<undefined, Result>;

/** Says whether a rule is to look at an element. */
export type Inclusion = (rule: Rule, element: PageElement) => boolean;

export function finish<Result>(steps: Steps<Result>): Result {
  let step = steps.next();
  while (!step.done) step = steps.next();
  return step.value;
}

const TARGETS_PER_STEP = 16;

function judge(
  rule: Rule,
  targets: readonly PageElement[],
  placed: JudgedFinding[],
  asked: Map<string, JudgedFinding>,
): void {
  for (let index = 0; index < targets.length; index++) {
    const element = targets[index] as PageElement;
    const result = rule.check(element, rule.options);
    if (!result) continue;
    const ignoredFor = reasonToIgnore(rule, element);
    for (const verdict of 'outcome' in result ? [result] : result) {
      if (ignoredFor) {
        // With no case, it gets no source and no fix.
        if (!verdict.isMasked)
          placed.push({ element, finding: { ...findingOf(rule, element, verdict), ignoredFor }, cases: [] });
        continue;
      }
      const standsAlone = verdict.pattern === undefined || (element.page.withPaths && verdict.outcome === 'failed');
      const pattern = standsAlone ? undefined : `${verdict.outcome} ${verdict.isMasked} ${verdict.pattern}`;
      const earlier = pattern === undefined ? undefined : asked.get(pattern);
      if (earlier) {
        earlier.finding.occurrences = earlier.cases.push({ rule, element, verdict });
        if (verdict.outcome === 'failed') {
          earlier.finding.alike ??= [];
          earlier.finding.alike.push(fingerprintOf(rule, element, verdict));
        }
        continue;
      }
      const judged = { element, finding: findingOf(rule, element, verdict), cases: [{ rule, element, verdict }] };
      if (ignoredFor === '') reword(judged.finding, 'message', sentences(messageIn(verdict, 'message'), NO_REASON));
      if (pattern !== undefined) asked.set(pattern, judged);
      placed.push(judged);
    }
  }
}

function* runRule(rule: Rule, page: Page, includes: Inclusion | undefined): Steps<JudgedFinding[]> {
  const placed: JudgedFinding[] = [];
  const asked = new Map<string, JudgedFinding>();
  const all = rule.targets(page, rule.options);
  const targets = page.isStory ? all.filter(isOfStory) : all;
  if (!includes) judge(rule, targets, placed, asked);
  for (let start = 0; includes && start <= targets.length; start += TARGETS_PER_STEP) {
    yield;
    const some = targets.slice(start, start + TARGETS_PER_STEP).filter((element) => includes(rule, element));
    judge(rule, some, placed, asked);
  }
  return placed;
}

const NEEDS_PROBES = coded(
  'needs-probes',
  'This takes the probes, which drive a browser. checkPage() and check() run them, unless "probes" is "none".',
);
export const NEEDS_ALL_PROBES = coded(
  'needs-operation',
  'This takes operating the page’s controls, which the option probes: "all" does.',
);

/** Why a rule can't run on a page, if it can't. */
function obstacleTo(rule: Rule, page: Page): Untested | undefined {
  const unprovided = rule.asks.find((topic) => !page.inquiries.topics.includes(topic));
  if (unprovided) {
    const reason =
      withoutProvider[unprovided] ?? msg`This takes the provider "${unprovided}", which its plugin brings.`;
    return untestedFor(rule.id, 'needs-provider', reason);
  }
  const probe = probeOf(rule);
  if (probe && !page.evidence.probes.has(probe)) {
    return operatesControls(probe)
      ? untestedFor(rule.id, 'needs-operation', NEEDS_ALL_PROBES)
      : untestedFor(rule.id, 'needs-probes', NEEDS_PROBES);
  }
  if (rule.needs.includes('layout') && !page.hasLayout) {
    const cause = page.hasStyles ? 'this DOM does not lay pages out' : 'these elements are not in a window’s document';
    return untestedFor(rule.id, 'needs-layout', msg`It needs layout, and ${cause}. Check the page in a browser.`);
  }
  return undefined;
}

export interface PlacedResult<Placed = PlacedFinding> {
  placed: Placed[];
  untested: Untested[];
}

/** With `includes`, which is for a page that someone is using, it can be paused every few elements. */
export function* runRules(
  rules: readonly Rule[],
  page: Page,
  includes?: Inclusion,
): Steps<PlacedResult<JudgedFinding> & { failures: Message[] }> {
  const placed: JudgedFinding[] = [];
  const untested: Untested[] = [];
  /** Of the reasons in `untested`, those of rules that had all that they need, and still did not get to their end. */
  const failures: Message[] = [];
  const noteFailure = ({ id }: Rule, code: UntestedCode, reason: Message): void => {
    untested.push(untestedFor(id, code, reason));
    failures.push(msg`The rule ${id} did not get to its end. ${reason}`);
  };
  for (const rule of rules) {
    if (rule.scope === 'page' && !page.isWholePage) continue;
    const { inquiries } = page;
    const obstacle = obstacleTo(rule, page);
    if (obstacle) {
      untested.push(obstacle);
      continue;
    }
    try {
      inquiries.lack = undefined;
      for (const each of yield* runRule(rule, page, includes)) placed.push(each);
      if (inquiries.lack) noteFailure(rule, 'provider-failed', inquiries.lack);
    } catch (error) {
      noteFailure(rule, 'rule-failed', msg`The rule threw an error: ${messageOfError(error)}`);
    }
  }
  return { placed, untested, failures };
}

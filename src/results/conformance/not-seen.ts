import type { GapCode } from '../../audit/gaps.js';
import { groupBy } from '../../audit/grouping.js';
import { countedOf } from '../../messages/counted.js';
import { messageIn, worded } from '../../messages/fields.js';
import { distinct, type Message, msg } from '../../messages/message.js';
import { type Evidence, type ExaminedPage, isBrokenLink, isChecked } from './examined-page.js';
import { titleOf } from './page-names.js';
import type { PageVerdict } from './page-verdicts.js';
import type { NotSeen } from './product-report.js';

interface Omission {
  code: string;
  message: Message;
  page?: string;
  detail?: Message;
}

const IN_PART = 'A part of the page was not seen.';
const NOT_LOADED = 'Some of the page’s content did not load.';
const NOT_OPENED = 'Some menus, dialogs or other states were not reached.';

/** The messages of gaps are for developers. These say the same to a reader of the report. */
const GAP_SUMMARIES: Partial<Record<GapCode, string>> = {
  'style-sheet-missing': 'A style sheet did not load, so colours and layout may not be the real ones.',
  'script-missing': 'A script did not load, so some content or behaviour may be missing.',
  'request-failed': NOT_LOADED,
  'request-blocked': NOT_LOADED,
  'still-loading': NOT_LOADED,
  'frame-unchecked': 'An embedded frame was not checked.',
  'state-limit': NOT_OPENED,
  'depth-limit': NOT_OPENED,
  'control-not-operated': NOT_OPENED,
  'state-not-reached': NOT_OPENED,
  'cut-short': 'Some automatic tests did not get to their end.',
};

const GAPS_IN_RULES = {
  'rule-off': 'Some automatic tests were not run.',
  'rule-untested': 'Some automatic tests could not be finished.',
  ignored: 'Some findings were set aside on purpose, and are not in the table.',
  'rules-unknown': 'The results do not say which automatic tests were run.',
  'failed-earlier': 'Some answers tell of barriers, by automatic tests that were not run this time.',
  baseline: 'A baseline has left findings out of the stored report.',
};

function omissionOfError(page: ExaminedPage): Omission {
  const about = { page: titleOf(page), detail: msg`${titleOf(page)}: ${messageIn(page, 'error')}` };
  return isBrokenLink(page)
    ? { code: 'broken-link', message: 'Some links lead to pages that do not exist.', ...about }
    : { code: 'page-error', message: 'Some pages could not be checked at all.', ...about };
}

function* omissionsOn(page: ExaminedPage): Generator<Omission> {
  const title = titleOf(page);
  for (const gap of page.incomplete ?? []) {
    const message = Object.hasOwn(GAP_SUMMARIES, gap.code) ? (GAP_SUMMARIES[gap.code as GapCode] as string) : IN_PART;
    yield { code: gap.code, message, page: title, detail: messageIn(gap, 'message') };
  }
  for (const frame of page.incomplete ? [] : page.untested.filter(({ rule }) => rule === '*'))
    yield { code: 'frame-unchecked', message: IN_PART, page: title, detail: messageIn(frame, 'reason') };
  if (page.unexamined || page.unopened) {
    const message = 'The automatic tests did not see all that is closed or hidden, such as menus and dialogs.';
    yield { code: 'closed-content', message, page: title };
  }
  if (!page.subjects) {
    const message = 'The results do not say which kinds of content a page has, or what it hides.';
    yield { code: 'content-unknown', message, page: title };
  }
}

function* omissionsOfRules(verdicts: readonly PageVerdict[]): Generator<Omission> {
  for (const { page, gaps } of verdicts) {
    for (const { code, rule, message } of gaps) {
      if (code === 'incomplete') continue;
      const detail = code === 'rule-off' || code === 'failed-earlier' ? rule : rule && msg`${rule}: ${message}`;
      yield { code, message: GAPS_IN_RULES[code], page: titleOf(page), detail };
    }
  }
}

function* omissionsOfRun({ pages, isPartial, overLimit, skipped }: Evidence): Generator<Omission> {
  if (isPartial) yield { code: 'partial', message: 'The check was stopped early, or a share of its pages is missing.' };
  if (overLimit > 0)
    yield { code: 'page-limit', message: msg`The limit on pages left ${countedOf(overLimit, 'page')} unchecked.` };
  yield* pages.filter((page) => !isChecked(page)).map(omissionOfError);
  for (const each of skipped)
    yield {
      code: 'skipped',
      message: 'Some addresses were not visited.',
      page: titleOf(each),
      detail: msg`${titleOf(each)}: ${messageIn(each, 'reason')}`,
    };
}

/** What the report does not cover, by kind. */
export function notSeenIn(evidence: Evidence, verdicts: readonly PageVerdict[]): NotSeen[] {
  const omissions = [
    ...omissionsOfRun(evidence),
    ...evidence.pages.filter(isChecked).flatMap((page) => [...omissionsOn(page)]),
    ...omissionsOfRules(verdicts),
  ];
  return groupBy(omissions, ({ code, message }) => (typeof message === 'string' ? message : code)).map((alike) => {
    const { code, message } = alike[0] as Omission;
    const details = distinct(alike.flatMap(({ detail }) => detail ?? []));
    return {
      code,
      ...worded('message', message),
      pages: [...new Set(alike.flatMap(({ page }) => page ?? []))],
      details: details.map((detail) => worded('message', detail)),
    };
  });
}

import type { Incomplete, Untested } from '../../audit/finding.js';
import { messageIn } from '../../messages/fields.js';
import { type Message, type MessageData, msg } from '../../messages/message.js';
import { builtInRules } from '../../rules/index.js';
import type { ShownElement } from '../../source/appearance.js';
import type { TextEdit } from '../../source/source-file.js';
import type { PageTrace, TracedCase } from '../../source/traced.js';
import type { Plan } from '../plan/plan.js';
import { partnersOf } from './partners.js';
import { sideEffectsOf } from './side-effects.js';

/** One load of a page. */
export interface PageLoad {
  error?: string;
  errorData?: MessageData;
  untested: Untested[];
  incomplete?: Incomplete[];
  trace?: PageTrace;
}

/** What has gone wrong on a page between two loads. */
export interface Regression {
  id: string;
  /** Not set where the page as a whole has suffered. */
  rule?: string;
  /** The id of the state that shows it, if that is not the first. */
  state?: string;
  /** Set for a change in the page's look, which takes no rule to see. */
  isSideEffect?: boolean;
  /** For too little contrast: the edits that wrote its colours. */
  writers?: TextEdit[];
  /** Words that follow "it would". */
  effect: Message;
}

/** A contrast that is measured on screen varies a little from one load to the next. */
const WORSE = 0.9;

const manualRules = new Set(builtInRules.filter(({ isManual }) => isManual).map(({ id }) => id));

function writersOf(fixes: TracedCase['fixes']): TextEdit[] {
  return fixes.flatMap(({ edits: [edit] }) => {
    const { token, authored } = edit?.kind === 'colour' ? edit.element : {};
    if (authored?.place) return authored.place.file.editAt(authored.place.start) ?? [];
    const { file, offset = 0 } = token?.declaration.sheet ?? {};
    return (token && file?.editAt(offset + token.start)) ?? [];
  });
}

const lacksLanguage = ({ trace }: PageLoad): boolean =>
  trace?.cases.some(({ rule, outcome }) => outcome === 'failed' && /^page-language(-valid)?$/.test(rule)) ?? false;

/** Why the second load saw less of the page than the first. A message may hold a count or a port, so the codes decide. */
function newGapOf(before: PageLoad, after: PageLoad): Message | undefined {
  const countIn = ({ incomplete = [] }: PageLoad, code: string): number =>
    incomplete.filter((gap) => gap.code === code).length;
  const gap = after.incomplete?.findLast(({ code }) => countIn(after, code) > countIn(before, code));
  return gap && messageIn(gap, 'message');
}

const appearanceIn = ({ trace }: PageLoad, state?: string): ShownElement[] | undefined =>
  state === undefined ? trace?.appearance : trace?.stateAppearances?.get(state);

interface Appearances {
  state: string | undefined;
  earlier: ShownElement[];
  later: ShownElement[];
}

/** How the page looked on two loads, in each state that both have reached. */
export function appearancesOf(before: PageLoad, after: PageLoad): Appearances[] {
  return [undefined, ...(before.trace?.stateAppearances?.keys() ?? [])].flatMap((state) => {
    const [earlier, later] = [appearanceIn(before, state), appearanceIn(after, state)];
    return earlier && later ? [{ state, earlier, later }] : [];
  });
}

const NOTHING_RENDERED = 'scripts';
/** A page whose length differs from load to load has this by chance. */
export const LESS_RENDERED = 'fewer-elements';

/** An app that has crashed has none of its findings either. */
function crashOf(before: PageTrace | undefined, after: PageTrace): Regression | undefined {
  const made = before?.madeByScripts ?? 0;
  const stillMade = after.madeByScripts ?? made;
  if (stillMade >= made / 2) return undefined;
  const effect = 'keep a script from rendering the page.';
  return stillMade === 0 ? { id: NOTHING_RENDERED, effect } : { id: LESS_RENDERED, effect, isSideEffect: true };
}

/** `plans` are those that were in place for the second load. */
export function regressionsOf(before: PageLoad, after: PageLoad, plans: readonly Plan[]): Regression[] {
  const error = after.error === undefined ? undefined : messageIn(after, 'error');
  const trouble = error ?? after.trace?.trouble ?? newGapOf(before, after);
  if (trouble !== undefined || !after.trace)
    return [{ id: 'page', effect: msg`keep the page from being checked (${trouble})` }];
  const known = new Map(before.trace?.cases.filter(({ isMasked }) => !isMasked).map((each) => [each.identity, each]));
  // Passages in another language were as much at fault before. They can only be told once the page has one.
  const hasGainedLanguage = lacksLanguage(before) && !lacksLanguage(after);
  const found = after.trace.cases.flatMap(
    ({ identity: id, outcome, rule, isMasked, message, ratio = 0, fixes, state }): Regression[] => {
      const earlier = known.get(id);
      if (isMasked || manualRules.has(rule) || (hasGainedLanguage && rule === 'part-language-marked')) return [];
      if (earlier?.outcome !== 'failed' && earlier?.outcome !== outcome)
        return [{ id, rule, state, writers: writersOf(fixes), effect: msg`bring a new ${rule} finding: ${message}` }];
      return ratio > 0 && ratio < (earlier.ratio ?? 0) * WORSE
        ? [{ id, rule, state, writers: writersOf(fixes), effect: msg`make a ${rule} finding worse: ${message}` }]
        : [];
    },
  );
  const crash = crashOf(before.trace, after.trace);
  if (crash?.id === NOTHING_RENDERED) return [crash];
  // A sheet with a hash, in an integrity attribute or in a security policy, is blocked once it is edited.
  const hasLostSheet = after.trace.hosts.length > 0 && after.trace.sheetCount < (before.trace?.sheetCount ?? 0);
  if (hasLostSheet) return [{ id: 'sheets', effect: 'keep a style sheet from loading.' }];
  const sideEffects = appearancesOf(before, after).flatMap(({ state, earlier, later }) =>
    sideEffectsOf(earlier, later, plans).map((each) => ({ ...each, state, isSideEffect: true })),
  );
  return [...(crash ? [crash] : []), ...found, ...sideEffects];
}

const identitiesOf = new WeakMap<PageLoad, Set<string>>();

/** Whether a case's element is missing from the second load, though none of its fixes would remove it. */
function isElementMissing({ shown, fixes, state }: TracedCase, before: PageLoad, after: PageLoad): boolean {
  if (appearanceIn(before, state) && !appearanceIn(after, state) && state !== undefined) return true;
  const partners = partnersOf(appearanceIn(before, state) ?? [], appearanceIn(after, state) ?? []);
  const mayBeRemoved = fixes.some(({ edits }) => edits.some(({ kind }) => kind === 'remove'));
  return shown !== undefined && partners.has(shown) && !partners.get(shown) && !mayBeRemoved;
}

/** A rule that did not get through the page may have stopped short of the element. Frames may be as unreachable as before. */
function isRuleUntested(rule: string, before: PageLoad, after: PageLoad): boolean {
  const countIn = ({ untested }: PageLoad, id: string): number =>
    untested.filter((each) => each.rule === id && each.code !== 'needs-operation').length;
  return countIn(after, rule) > 0 || countIn(after, '*') > countIn(before, '*');
}

/** What a second load shows of a case. That it lacks the finding proves nothing unless it could have found it. */
export function statusOf(traced: TracedCase, before: PageLoad, after: PageLoad): 'gone' | 'stillThere' | 'unseen' {
  const identities = identitiesOf.get(after) ?? new Set(after.trace?.cases.map((each) => each.identity));
  identitiesOf.set(after, identities);
  if (identities.has(traced.identity)) return 'stillThere';
  const isUnseen =
    !after.trace ||
    newGapOf(before, after) !== undefined ||
    isRuleUntested(traced.rule, before, after) ||
    isElementMissing(traced, before, after);
  return isUnseen ? 'unseen' : 'gone';
}

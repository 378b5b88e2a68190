import type { Untested } from '../audit/finding.js';
import { builtInRules } from '../rules/index.js';
import type { TextEdit } from '../source/source-file.js';
import type { SourceFiles } from '../source/source-files.js';
import type { PageTrace, TracedCase } from '../source/traced.js';

/** One load of a page. */
export interface Survey {
  error?: string;
  untested: Untested[];
  trace?: PageTrace;
}

/** Loads a page with edited files. With `rules` it runs only those, and finds no more than which element is which. */
export type Surveyor<Result extends Survey = Survey> = (
  page: number,
  files: SourceFiles,
  rules?: string[],
) => Promise<Result>;

/** What has gone wrong on a page between two loads. */
export interface Regression {
  id: string;
  /** Not set where the page as a whole has suffered. */
  rule?: string;
  /** For too little contrast: the edits that wrote its colours. */
  writers?: TextEdit[];
  /** Words that follow "it would". */
  effect: string;
}

/** A contrast that is measured on screen varies a little from one load to the next. */
const WORSE = 0.9;

const manualRules = new Set(builtInRules.filter(({ isManual }) => isManual).map(({ id }) => id));

function writersOf(fixes: TracedCase['fixes']): TextEdit[] {
  return fixes.flatMap(({ edits: [edit] }) => {
    const token = edit?.kind === 'colour' ? edit.element.token : undefined;
    const { file, offset = 0 } = token?.declaration.sheet ?? {};
    return (token && file?.editAt(offset + token.start)) ?? [];
  });
}

const lacksLanguage = ({ trace }: Survey): boolean =>
  trace?.cases.some(({ rule, outcome }) => outcome === 'failed' && /^page-language(-valid)?$/.test(rule)) ?? false;

export function regressionsOf(before: Survey, after: Survey): Regression[] {
  const trouble = after.error ?? after.trace?.trouble;
  if (trouble !== undefined || !after.trace)
    return [{ id: 'page', effect: `keep the page from being checked (${trouble})` }];
  const known = new Map(before.trace?.cases.filter(({ isMasked }) => !isMasked).map((each) => [each.identity, each]));
  // Passages in another language were as much at fault before. They can only be told once the page has one.
  const hasGainedLanguage = lacksLanguage(before) && !lacksLanguage(after);
  const found = after.trace.cases.flatMap(
    ({ identity: id, outcome, rule, isMasked, message, ratio = 0, fixes }): Regression[] => {
      const earlier = known.get(id);
      if (isMasked || manualRules.has(rule) || (hasGainedLanguage && rule === 'part-language-marked')) return [];
      if (earlier?.outcome !== 'failed' && earlier?.outcome !== outcome)
        return [{ id, rule, writers: writersOf(fixes), effect: `bring a new ${rule} finding: ${message}` }];
      return ratio > 0 && ratio < (earlier.ratio ?? 0) * WORSE
        ? [{ id, rule, writers: writersOf(fixes), effect: `make a ${rule} finding worse: ${message}` }]
        : [];
    },
  );
  // An app that has crashed has none of its findings either.
  const [made = 0, stillMade = made] = [before.trace?.madeByScripts, after.trace.madeByScripts];
  if (stillMade < made / 2) return [{ id: 'scripts', effect: 'keep a script from rendering the page.' }];
  // A sheet with a hash, in an integrity attribute or in a security policy, is blocked once it is edited.
  const hasLostSheet = after.trace.hosts.length > 0 && after.trace.sheetCount < (before.trace?.sheetCount ?? 0);
  return hasLostSheet ? [{ id: 'sheets', effect: 'keep a style sheet from loading.' }] : found;
}

const identitiesOf = new WeakMap<Survey, Set<string>>();

/** A rule that did not get as far as before has not shown that a finding is gone. */
export function isGone({ identity, rule }: TracedCase, before: Survey, after: Survey): boolean {
  const identities = identitiesOf.get(after) ?? new Set(after.trace?.cases.map((each) => each.identity));
  identitiesOf.set(after, identities);
  const gaps = ({ untested }: Survey): number =>
    untested.filter((each) => (each.rule === rule || each.rule === '*') && !each.reason.includes('--probes all'))
      .length;
  return after.trace !== undefined && !identities.has(identity) && gaps(after) <= gaps(before);
}

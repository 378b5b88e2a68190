import { posix } from 'node:path';
import type { Finding } from '../../audit/finding.js';
import { withoutCopyNumber } from '../../audit/fingerprint.js';
import type { ReachedState } from '../../audit/steps.js';
import { maskUrlSecrets } from '../../audit/url-secrets.js';
import { USUAL_VARIANT } from '../../config/variant-names.js';
import { hasCode } from '../../messages/coded.js';
import type { PageReport, Report } from '../report.js';
import type { Entry } from './format.js';

// That an entry was not found again means that it is mended only if the run could have found it.

export const BROKEN_LINK = 'broken-link';
const WITHOUT_SCRIPTS = 'without scripts';

// The first release told of its gaps in notes alone, in the report's language, and `merge` still takes its reports.
// Their notes have no data.
const GAP_NOTE =
  /did not load\.$|never came to rest|^This is XML data|読み込めませんでした|変化が止まらなかった|XML データ/;
const SCRIPTS_NOTE = /^Its scripts were not run|^スクリプトを実行していない/;

/** The server or the disk says that there is no such page. A loop of redirects breaks a link too, but shows no more. */
export function isGone({ isMissing, errorCode, error = '' }: PageReport): boolean {
  // The first release gave errors no code.
  const isLoop = errorCode ? errorCode === 'redirect-loop' : error.includes('ERR_TOO_MANY_REDIRECTS');
  return Boolean(isMissing) && !isLoop;
}

/** The same for the spellings of one page's address. */
function placeOf(address: string): string {
  const { hostname, pathname, search } = new URL(address);
  const path = pathname.replace(/(\/index)?\.html?$|\/$/, '');
  const query = maskUrlSecrets(search).replace(/[?&][^=&]*=\*\*\*/g, '');
  return `${hostname.replace(/^www\./, '')} ${path} ${query.slice(1)}`;
}

/** Where a page has led, if that is another page. Like a page's name, it is the same on another port or computer. */
export function detourOf({ url, redirectedTo }: PageReport): string | undefined {
  if (redirectedTo === undefined || !URL.canParse(url) || !URL.canParse(redirectedTo)) return redirectedTo;
  const route = new URL(redirectedTo).hash;
  if (placeOf(url) === placeOf(redirectedTo) && !route) return undefined;
  const [from, to] = [new URL(url), new URL(redirectedTo)];
  if (to.protocol === 'file:') return posix.relative(posix.dirname(from.pathname), to.pathname) + route;
  // A query often differs with each visit.
  return (to.hostname === from.hostname ? '' : `//${to.hostname}`) + to.pathname + route;
}

/** The viewports and colour schemes that a page was checked in. */
export function variantsOf({ variants, notes = [], notesData }: PageReport): string[] {
  const lacksScripts = notesData
    ? notesData.some((note) => hasCode(note, 'scripts-not-run'))
    : notes.some((note) => SCRIPTS_NOTE.test(note));
  return lacksScripts ? [WITHOUT_SCRIPTS] : (variants ?? [USUAL_VARIANT]);
}

function hasGap({ incomplete = [], untested, notes = [], notesData }: PageReport): boolean {
  return (
    // What was cut short has its rules in `untested`.
    incomplete.some(({ code }) => code !== 'cut-short') ||
    untested.some(({ rule }) => rule === '*') ||
    (!notesData && notes.some((note) => GAP_NOTE.test(note)))
  );
}

/** The way to an explored state changes with the page's words, so only a name from the configuration is kept. */
export const stateKeyOf = ({ name, nameData }: ReachedState): Entry['state'] => (nameData ? true : name);

function hasLookedIn({ states = [], incomplete = [], tests }: PageReport, { state, test }: Entry): boolean {
  if (tests || test !== undefined) return test !== undefined && tests?.includes(test) === true;
  if (state === undefined) return true;
  // What exploring has left untried has no rules in `untested`.
  const wasCutShort = incomplete.some(({ code }) => code === 'cut-short');
  return !wasCutShort && states.some((each) => stateKeyOf(each) === state);
}

/** `added` are the page's findings that the baseline does not hold. */
export function testedOn(page: PageReport, report: Report, added: readonly Finding[]): (entry: Entry) => boolean {
  // Where no page at all could be checked, the site is not built or another one has its port.
  if (page.error !== undefined) return () => isGone(page) && report.pages.some(({ error }) => error === undefined);
  const ran = new Set(hasGap(page) ? [] : (page.rules ?? report.rules));
  for (const { rule } of page.untested) ran.delete(rule);
  const [detour, variants] = [detourOf(page), variantsOf(page)];
  const questions = page.findings.filter(({ outcome }) => outcome === 'cantTell');
  const isNowInQuestion = ({ rule, html, fingerprint }: Entry): boolean =>
    questions.some(
      (question) =>
        question.rule === rule &&
        withoutCopyNumber(question.fingerprint) !== withoutCopyNumber(fingerprint) &&
        (question.html === html || added.includes(question)),
    );
  return (entry) =>
    entry.rule === BROKEN_LINK ||
    (ran.has(entry.rule) &&
      (detour === undefined || detour === entry.redirectedTo) &&
      (entry.seenIn ?? [USUAL_VARIANT]).every((variant) => variants.includes(variant)) &&
      hasLookedIn(page, entry) &&
      !isNowInQuestion(entry));
}

import type { Finding } from '../audit/finding.js';
import type { ReachedState } from '../audit/steps.js';
import { messageBehind, published, type Rewording, reworded } from '../messages/fields.js';
import type { Notes } from '../messages/notes.js';
import type { Translator } from '../messages/translator.js';
import type { PageReport } from './report.js';

/** A name with no data is the configuration's, and stays as the team wrote it. */
export const rewordedState = (state: ReachedState, rewording: Rewording): ReachedState =>
  state.nameData ? reworded(state, 'name', rewording) : state;

function rewordedFinding(finding: Finding, rewording: Rewording): Finding {
  const copy = reworded(reworded(finding, 'message', rewording), 'noFix', rewording);
  const fix = finding.fix && reworded(finding.fix, 'description', rewording);
  const state = finding.state && rewordedState(finding.state, rewording);
  return fix || state ? { ...copy, ...(fix && { fix }), ...(state && { state }) } : copy;
}

function rewordedNotes({ notes, notesData }: Notes, rewording: Rewording): Notes {
  if (!notes) return {};
  const changed = notes.map((text, index) => rewording({ text, data: notesData?.[index] }));
  return {
    notes: changed.map(({ text }) => text),
    ...(notesData && { notesData: changed.map(({ text, data }) => data ?? text) }),
  };
}

type Remarks = Pick<PageReport, 'error' | 'errorData' | 'incomplete' | 'notes' | 'notesData'>;

/** A copy in which what is said of a page as a whole has gone through `rewording`. */
export function rewordedRemarks<Page extends Remarks>(page: Page, rewording: Rewording): Page {
  const incomplete = page.incomplete?.map((each) => reworded(each, 'message', rewording));
  return {
    ...reworded(page, 'error', rewording),
    ...(incomplete && { incomplete }),
    ...rewordedNotes(page, rewording),
  };
}

/** A copy in which each of the page's messages has gone through `rewording`. */
export function rewordedPage<Page extends Remarks & Pick<PageReport, 'findings' | 'untested' | 'states'>>(
  page: Page,
  rewording: Rewording,
): Page {
  return {
    ...rewordedRemarks(page, rewording),
    findings: page.findings.map((finding) => rewordedFinding(finding, rewording)),
    untested: page.untested.map((each) => reworded(each, 'reason', rewording)),
    ...(page.states && { states: page.states.map((each) => rewordedState(each, rewording)) }),
  };
}

/** Gives text in the translator's language. The data stays in English. */
export function translatingWith(t: Translator): Rewording {
  return ({ text, data }) => {
    const message = messageBehind(text, data);
    return { text: t.locale === 'en' ? published(message) : t.text(message), data };
  };
}

/** Rules write English in the page, so that a fingerprint and a baseline are the same in every language. */
export const localised = (page: PageReport, t: Translator): PageReport => rewordedPage(page, translatingWith(t));

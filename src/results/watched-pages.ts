import type { Finding } from '../audit/finding.js';
import { numberCopies, withoutCopyNumber } from '../audit/fingerprint.js';
import { withoutRepeats } from '../audit/frame-findings.js';
import { withGaps } from '../audit/gaps.js';
import { groupBy } from '../audit/grouping.js';
import { distinct } from '../messages/message.js';
import { notesIn, withNotes } from '../messages/notes.js';
import type { PageReport } from './report.js';

// Tests meet one address many times, in any order, and each meeting has a page of its own until they are joined here.

const uniqueBy = <Item>(items: Item[], keyOf: (item: Item) => string): Item[] =>
  groupBy(items, keyOf).map(([first]) => first as Item);

function lineOf({ elementSource, source = elementSource }: Finding): string {
  const place = elementSource ?? source;
  return place ? `${place.file}:${place.line}:${place.column}` : '';
}

/** A fault is the same in two states if its fingerprint is, unless the two are known to come from different tags. */
function joinedFindings(all: Finding[]): Finding[] {
  const faults = groupBy(all, ({ fingerprint }) => fingerprint).flatMap((alike) => {
    // The shortest way is the easiest to follow.
    const sorted = alike.toSorted((one, other) => (one.state?.steps.length ?? 0) - (other.state?.steps.length ?? 0));
    const located = sorted.filter((finding) => lineOf(finding) !== '');
    return uniqueBy(located.length > 0 ? located : sorted, lineOf);
  });
  return numberCopies(faults.map((fault) => ({ ...fault, fingerprint: withoutCopyNumber(fault.fingerprint) })));
}

function joined(meetings: PageReport[]): PageReport {
  const all = <Item>(itemsOf: (page: PageReport) => Item[] | undefined): Item[] =>
    meetings.flatMap((page) => itemsOf(page) ?? []);
  const mostOf = (count: 'known' | 'answered' | 'answeredByModel'): number =>
    Math.max(...meetings.map((page) => page[count] ?? 0));
  const [known, answered, answeredByModel] = [mostOf('known'), mostOf('answered'), mostOf('answeredByModel')];
  const states = uniqueBy(
    all(({ states }) => states),
    ({ name }) => name,
  );
  const ignored = uniqueBy(
    all(({ ignored }) => ignored),
    ({ rule, selector }) => `${rule} ${selector}`,
  );
  const { url, rules } = meetings.find((page) => page.rules) ?? (meetings[0] as PageReport);
  return {
    url,
    findings: joinedFindings(all(({ findings }) => findings)),
    untested: withoutRepeats(all(({ untested }) => untested)),
    tests: [...new Set(all(({ tests }) => tests))],
    ...withGaps(all(({ incomplete }) => incomplete)),
    ...withNotes(distinct(all(notesIn))),
    ...(states.length > 0 && { states }),
    ...(ignored.length > 0 && { ignored }),
    ...(known > 0 && { known }),
    ...(answered > 0 && { answered }),
    ...(answeredByModel > 0 && { answeredByModel }),
    ...(rules && { rules }),
  };
}

/** One page for each address that tests have met. Other pages stay as they are. */
export function withWatchedJoined(pages: readonly PageReport[]): PageReport[] {
  const groups = groupBy(pages.entries(), ([index, { url, tests }]) => (tests ? `watched ${url}` : `${index}`));
  return groups.map((group) => {
    const meetings = group.map(([, page]) => page);
    return meetings[0]?.tests ? joined(meetings) : (meetings[0] as PageReport);
  });
}

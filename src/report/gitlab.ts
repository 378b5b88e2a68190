import { digest } from '../audit/fingerprint.js';
import { kindOf } from '../audit/grouping.js';
import type { ReportContext, Reporter } from '../config/reporter.js';
import { pageNameOf } from '../results/answers-file.js';
import type { CauseWithPlaces, Place } from '../results/causes.js';
import type { PageReport, Report } from '../results/report.js';
import { jsonPieces } from './pieces.js';
import { printable } from './printable.js';
import { nameOf, remarksOnPage, seenInOf } from './wording.js';

// GitLab's documentation, "Code Quality report format".

interface Issue {
  description: string;
  check_name: string;
  fingerprint: string;
  severity: 'info' | 'minor' | 'major' | 'critical' | 'blocker';
  location: { path: string; lines: { begin: number } };
}

function severityOf(cause: CauseWithPlaces): Issue['severity'] {
  const kind = kindOf(cause);
  if (kind !== 'error') return kind === 'warning' ? 'minor' : 'info';
  return cause.impact === 'critical' ? 'critical' : 'major';
}

/** GitLab compares the fingerprints of two branches, so they hold no line, host or port. */
const withoutOrigin = (file: string): string => file.replace(/^https?:\/\/[^/]*/, '');

function issuesOfCause(cause: CauseWithPlaces, { t }: ReportContext): Issue[] {
  const placeOf = ({ page, finding }: Place): Issue['location'] => ({
    path: finding.source?.file ?? finding.sourceFile ?? nameOf(page),
    lines: { begin: finding.source?.line ?? 1 },
  });
  // One tag of a component or a layout may show on every page.
  const byLine = new Map(cause.places.toReversed().map((place) => [JSON.stringify(placeOf(place)), place]));
  return [...byLine.values()].reverse().map((place) => {
    const { rule, message, fingerprint } = place.finding;
    const location = placeOf(place);
    return {
      description: printable([message, ...seenInOf(t, place.finding)].join(' ')),
      check_name: rule,
      fingerprint: digest(`${withoutOrigin(location.path)} ${pageNameOf(place.page)} ${fingerprint}`),
      severity: severityOf(cause),
      location,
    };
  });
}

function issuesOfPage(page: PageReport, { t }: ReportContext): Issue[] {
  return remarksOnPage(t, page).map(({ kind, text }, index) => ({
    description: printable(text),
    check_name: kind,
    fingerprint: digest(`${pageNameOf(page)} ${kind} ${index}`),
    severity: kind === 'unchecked' ? 'blocker' : 'info',
    location: { path: nameOf(page), lines: { begin: 1 } },
  }));
}

export const gitlab = {
  extension: '.gitlab.json',
  write: ({ pages }: Report, context: ReportContext) =>
    jsonPieces([
      ...context.causes.flatMap((cause) => issuesOfCause(cause, context)),
      ...pages.flatMap((page) => issuesOfPage(page, context)),
    ]),
} satisfies Reporter;

import type { Finding } from '../audit/finding.js';
import { digest, withoutCopyNumber } from '../audit/fingerprint.js';
import { groupBy, kindOf, kinds } from '../audit/grouping.js';
import { criteria } from '../standards/wcag.js';
import { words } from '../standards/words.js';
import type { Cause, PageReport } from './report.js';

export interface Place {
  page: PageReport;
  finding: Finding;
}

export interface CauseWithPlaces extends Cause {
  places: Place[];
}

/** A failure of one of these can shut a person out. The last four are those of WCAG §5.2.5, which spoil a whole page. */
const blocking = words('1.1.1 1.2.1 1.2.2 2.1.1 2.2.1 3.3.8 4.1.2 1.4.2 2.1.2 2.2.2 2.3.1');
/** These are of level AA, but meet a person at every step. */
const pervasive = words('1.4.3 1.4.4 1.4.10 2.4.7');

export function impactOf({ criteria: ids }: Pick<Finding, 'criteria'>): Cause['impact'] {
  const hasLevel = (level: string): boolean => ids.some((id) => criteria.get(id)?.level === level);
  if (ids.some((id) => blocking.has(id))) return 'critical';
  if (hasLevel('A') || ids.some((id) => pervasive.has(id))) return 'serious';
  return hasLevel('AA') ? 'moderate' : 'minor';
}

export const effortOf = ({ fix }: Pick<Finding, 'fix'>): Cause['effort'] =>
  fix ? (fix.safe ? 'low' : 'medium') : 'high';

/** A template's markup differs between pages in its addresses, its generated ids and its mark of the current page. */
const PER_PAGE = /\b(?:href|src|srcset|action|aria-current)="[^"]*"?|\b(?:active|current|selected)\b|\d+|\s+/g;

/** The lines of a fix that changes style sheets alone, apart from linking one. They mend all that they match. */
function styleChangeOf({ fix }: Finding): string {
  const changes: string[] = [];
  for (const part of fix?.diff.includes('.css') ? fix.diff.split(/^--- .*\n\+\+\+ /m).slice(1) : []) {
    const lines = part.match(/^[+-].*\w.*/gm) ?? [];
    if (/^[^\n]*\.css"?\s/.test(part)) changes.push(...lines.map((line) => line[0] + line.slice(1).trim()));
    else if (!lines.some((line) => /^\+.*<link /.test(line))) return '';
  }
  return changes.join('');
}

/** The findings with one key go away with one change. */
export function causeKeyOf(page: Pick<PageReport, 'url' | 'file' | 'redirectedTo'>, finding: Finding): string {
  const { rule, outcome, severity, source, elementSource, madeBy, codeFrame, fingerprint, html } = finding;
  const kind = `${rule} ${outcome} ${severity}`;
  const isInPage = [page.file, page.url, page.redirectedTo].some((name) => name?.replace(/#.*/s, '') === source?.file);
  const isOfElement = !elementSource && !madeBy;
  // A tag in another document is that of a frame, and is known by its fingerprint like any other.
  if (source && !isInPage && (!isOfElement || /\.([jt]sx?|vue|svelte|astro)$/.test(source.file)))
    return `${kind} ${source.file}:${source.line}:${source.column}`;
  const styleChange = styleChangeOf(finding);
  if (styleChange) return `${kind} ${styleChange}`;
  const declaration = !isOfElement && /^> *\d+ \|(.*)/m.exec(codeFrame ?? '')?.[1];
  if (declaration) return `${kind} ${declaration.trim()} ${finding.message}`;
  return `${kind} ${withoutCopyNumber(fingerprint)} ${html.replace(PER_PAGE, '').slice(0, 60)}`;
}

/** Where no one colour mends all the places of a declaration, each colour is a cause. The commonest keeps the plain key. */
function keyedByColour(key: string, places: Place[]): [key: string, places: Place[]][] {
  const groups = groupBy(places, ({ finding }) => finding.colour ?? '').sort((one, other) => other.length - one.length);
  return groups.map((group, index) => [index === 0 ? key : `${key} ${group[0]?.finding.colour}`, group]);
}

/** Errors come first, and then the causes with the most findings. */
export function causesOf(pages: readonly PageReport[]): CauseWithPlaces[] {
  const placesByKey = new Map<string, Place[]>();
  for (const page of pages) {
    for (const finding of page.findings) {
      const key = causeKeyOf(page, finding);
      if (!placesByKey.has(key)) placesByKey.set(key, []);
      placesByKey.get(key)?.push({ page, finding });
    }
  }
  const causes = [...placesByKey]
    .flatMap(([key, places]) => keyedByColour(key, places))
    .map(([key, places]) => causeOf(key, places));
  const rankOf = (cause: Cause): number => kinds.indexOf(kindOf(cause));
  return causes.sort((one, other) => rankOf(one) - rankOf(other) || other.count - one.count);
}

function causeOf(key: string, places: Place[]): CauseWithPlaces {
  const { finding } = places[0] as Place;
  const pages = [...new Set(places.map(({ page }) => page))].map(({ url }) => url);
  const { rule, outcome, severity, criteria, message, selector, html, source, sourceFile } = finding;
  const first = {
    rule,
    outcome,
    severity,
    criteria,
    message,
    selector,
    html,
    ...(source && { source }),
    ...(sourceFile && { sourceFile }),
  };
  // An address's host and port are left out, as they differ between a laptop and CI.
  const id = digest(key.replace(/https?:\/\/[^/]*/, ''));
  return { id, ...first, impact: impactOf(finding), effort: effortOf(finding), count: places.length, pages, places };
}

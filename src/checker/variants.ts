import type { Finding } from '../audit/finding.js';
import { numberCopies, withoutCopyNumber } from '../audit/fingerprint.js';
import { withoutRepeats } from '../audit/frame-findings.js';
import { withGaps } from '../audit/gaps.js';
import type { PageRequest } from '../config/driver.js';
import type { PageOptions } from '../config/page-options.js';
import { variantNameOf } from '../config/variant-names.js';
import { notesIn, withNotes } from '../messages/notes.js';
import type { Rule } from '../rules/rule.js';
import { words } from '../standards/words.js';
import type { BrowserOutcome } from './check-in-browser.js';

export type Variant = Pick<PageRequest, 'viewport' | 'colorScheme'>;

export const variantsOf = ({ viewports, colorSchemes }: PageOptions): Variant[] =>
  viewports.flatMap((viewport) => colorSchemes.map((colorScheme) => ({ viewport, colorScheme })));

const keyOf = ({ fingerprint, selector, source }: Finding): string =>
  `${withoutCopyNumber(fingerprint)} ${selector} ${JSON.stringify(source)}`;
const distinct = <Item>(items: Item[]): Item[] => [
  ...new Map(items.map((item) => [JSON.stringify(item), item])).values(),
];

/** One page's outcomes in several variants, as one. */
export const merged = (variants: readonly Variant[], outcomes: readonly BrowserOutcome[]): BrowserOutcome =>
  joined(outcomes, variants.map(variantNameOf));

/** What lies under a shade is out of use, so its contrast there does not count. */
const CONTRAST = words('1.4.3 1.4.6 1.4.11');

/**
 * A page that loads with a dialog open, and the same page without it. Of the first load's `findingsBehind` the dialog, those
 * that the second can judge better stay only if it has them too.
 */
export function withPageBehind(
  asLoaded: BrowserOutcome,
  findingsBehind: readonly Finding[],
  behind: BrowserOutcome,
  rules: readonly Rule[],
): BrowserOutcome {
  const aboutPage = new Set(rules.filter(({ scope }) => scope === 'page').map(({ id }) => id));
  const needsClearView = ({ rule, outcome, criteria }: Finding): boolean =>
    aboutPage.has(rule) || outcome === 'cantTell' || criteria.some((id) => CONTRAST.has(id));
  const doubtful = new Set(findingsBehind.filter(needsClearView));
  const confirmed = new Set(behind.findings.map(keyOf));
  const findings = asLoaded.findings.filter((each) => !doubtful.has(each) || confirmed.has(keyOf(each)));
  return joined([{ ...asLoaded, findings }, behind]);
}

/** A finding that the outcomes share is given once. With their `names`, any other says which of them have it. */
function joined(outcomes: readonly BrowserOutcome[], names: readonly string[] = []): BrowserOutcome {
  const [first, ...rest] = outcomes as [BrowserOutcome, ...BrowserOutcome[]];
  if (rest.length === 0) return first;
  const seen = new Map<string, { finding: Finding; indexes: number[] }>();
  for (const [index, { findings }] of outcomes.entries()) {
    const copies = new Map<string, number>();
    for (const finding of findings) {
      const key = keyOf(finding);
      const copy = (copies.get(key) ?? 0) + 1;
      copies.set(key, copy);
      const entry = seen.get(`${key} ${copy}`) ?? { finding, indexes: [] };
      seen.set(`${key} ${copy}`, entry);
      entry.indexes.push(index);
    }
  }
  const findings = [...seen.values()].map(
    ({ finding, indexes }): Finding =>
      Object.assign(
        finding,
        { fingerprint: withoutCopyNumber(finding.fingerprint) },
        indexes.length < names.length && { seenIn: indexes.map((index) => names[index] as string) },
      ),
  );
  const notes = distinct(outcomes.flatMap((each) => notesIn(each)));
  const ignored = distinct(outcomes.flatMap((each) => each.ignored ?? []));
  const states = [
    ...new Map(outcomes.flatMap((each) => each.states ?? []).map((state) => [state.name, state])).values(),
  ];
  const unopened = Math.max(...outcomes.map((each) => each.unopened ?? 0));
  const kept = new Set(findings);
  const cases = outcomes
    .flatMap(({ trace }) => trace?.cases ?? [])
    .filter(({ finding }) => !finding || kept.has(finding));
  return {
    ...first,
    findings: numberCopies(findings),
    untested: withoutRepeats(outcomes.flatMap(({ untested }) => untested)),
    ...withGaps(outcomes.flatMap(({ incomplete }) => incomplete ?? [])),
    ...(first.subjects && { subjects: distinct(outcomes.flatMap(({ subjects }) => subjects ?? [])) }),
    ...withNotes(notes),
    ...(states.length > 0 && { states }),
    ...(unopened > 0 && { unopened }),
    ...(ignored.length > 0 && { ignored }),
    links: first.links && { ...first.links, links: distinct(outcomes.flatMap(({ links }) => links?.links ?? [])) },
    trace: first.trace && { ...first.trace, cases },
  };
}

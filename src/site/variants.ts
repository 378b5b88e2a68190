import type { Finding } from '../audit/finding.js';
import { numberCopies, withoutCopyNumber } from '../audit/fingerprint.js';
import { withoutRepeats } from '../audit/frame-findings.js';
import type { PageRequest } from './driver.js';
import type { BrowserOutcome } from './drivers/browser.js';
import type { PageOptions } from './page-options.js';

export type Variant = Pick<PageRequest, 'viewport' | 'colorScheme'>;

export const variantsOf = ({ viewports, colorSchemes }: PageOptions): Variant[] =>
  viewports.flatMap((viewport) => colorSchemes.map((colorScheme) => ({ viewport, colorScheme })));

const nameOf = ({ viewport, colorScheme }: Variant): string => `${viewport.width}x${viewport.height} ${colorScheme}`;
const keyOf = ({ fingerprint, selector, source }: Finding): string =>
  `${withoutCopyNumber(fingerprint)} ${selector} ${JSON.stringify(source)}`;
const distinct = <Item>(items: Item[]): Item[] => [
  ...new Map(items.map((item) => [JSON.stringify(item), item])).values(),
];

/** One page's outcomes in several variants, as one. A finding that they share is given once. */
export function merged(variants: readonly Variant[], outcomes: readonly BrowserOutcome[]): BrowserOutcome {
  const [first, ...rest] = outcomes as [BrowserOutcome, ...BrowserOutcome[]];
  if (rest.length === 0) return first;
  const seen = new Map<string, { finding: Finding; names: string[] }>();
  for (const [index, { findings }] of outcomes.entries()) {
    const copies = new Map<string, number>();
    for (const finding of findings) {
      const key = keyOf(finding);
      const copy = (copies.get(key) ?? 0) + 1;
      copies.set(key, copy);
      const entry = seen.get(`${key} ${copy}`) ?? { finding, names: [] };
      seen.set(`${key} ${copy}`, entry);
      entry.names.push(nameOf(variants[index] as Variant));
    }
  }
  const findings = [...seen.values()].map(
    ({ finding, names }): Finding =>
      Object.assign(
        finding,
        { fingerprint: withoutCopyNumber(finding.fingerprint) },
        names.length < variants.length && { seenIn: names },
      ),
  );
  const notes = distinct(outcomes.flatMap((each) => each.notes ?? []));
  const ignored = distinct(outcomes.flatMap((each) => each.ignored ?? []));
  const kept = new Set(findings);
  const cases = outcomes
    .flatMap(({ trace }) => trace?.cases ?? [])
    .filter(({ finding }) => !finding || kept.has(finding));
  return {
    ...first,
    findings: numberCopies(findings),
    untested: withoutRepeats(outcomes.flatMap(({ untested }) => untested)),
    ...(notes.length > 0 && { notes }),
    ...(ignored.length > 0 && { ignored }),
    links: first.links && { ...first.links, links: distinct(outcomes.flatMap(({ links }) => links?.links ?? [])) },
    trace: first.trace && { ...first.trace, cases },
  };
}

import { digest } from '../../audit/fingerprint.js';
import { pageAtRest } from '../../browser/in-page/session.js';
import { safely } from '../../page/dom.js';
import type { PageElement } from '../../page/element.js';
import { elementFact, pageFact } from '../../page/facts.js';
import { tokens } from '../../page/strings.js';
import { now } from '../../probes/shared/in-page/model.js';
import { classesOf, inAnyState } from '../../probes/shared/in-page/style-rules.js';
import { browserStyles, resetByQuirksTable } from '../../standards/browser-styles.js';
import { elementsAt } from './elements.js';
import { type Candidate, candidatesOf, type RuleRecord, recordOf } from './plain-rules.js';
import { describeStyleGroups, type StyleGroup } from './style-groups.js';

// The protocol takes a second a page to list an element's rules from a sheet of a megabyte. Where the cascade is
// only a matter of selectors and media, the rules are found here instead.

/** What styles one element. */
export interface PlainLevel {
  /** In the order of the sheets. */
  matches: [rule: number, selector: string][];
  inline?: string;
  ofBrowser: [property: string, value: string][];
}

export interface PlainCascades {
  rules: RuleRecord[];
  /** For each group its levels from the inside out, or null where the browser must be asked. */
  groups: (PlainLevel[] | null)[];
}

const numberedRulesOf = pageFact(() => ({ numbers: new Map<CSSRule, number>(), records: [] as RuleRecord[] }));

function pathOf(node: Element): string {
  const steps: string[] = [];
  for (let next = node; safely(next).parentElement; next = safely(next).parentElement as Element) {
    let place = 1;
    for (let before = safely(next).previousElementSibling; before; before = safely(before).previousElementSibling)
      place++;
    steps.unshift(`:nth-child(${place})`);
  }
  return [':root', ...steps].join('>');
}

/** Rewrites a selector to match as it would with these states forced. */
function forcing(forced: StyleGroup['forced']): (selector: string) => string {
  const paths = elementsAt(forced.map(([element]) => element)).map(pathOf);
  return (selector) =>
    selector.replace(/(?<!\\):(hover|focus(?:-visible|-within)?)(?![\w-])/g, (written, state: string) => {
      const having = paths.filter((_, index) => forced[index]?.[1].includes(state));
      return `:is(${[written, ...having]})`;
    });
}

const setByBrowser = elementFact(({ dom, tag, style }): PlainLevel['ofBrowser'] => {
  const properties = browserStyles.flatMap(([selector, each]) => (dom.matches(selector) ? each : []));
  if (tag === 'table' && document.compatMode === 'BackCompat') properties.push(...resetByQuirksTable);
  return properties.map((property) => [property, style.getPropertyValue(property)]);
});

/** The rules that match an element or its pseudo-elements, in some state at least. */
const possibleFor = elementFact((element): Candidate[] | null => {
  const { dom, tag, tree } = element;
  const classes = new Set(tokens(element.attribute('class')?.toLowerCase()));
  const byKey = candidatesOf(pageAtRest());
  if (!byKey || tree !== document || dom.shadowRoot || dom.assignedSlot) return null;
  // Rules for a class that came after the audit have not been read.
  if (![...classes].every((name) => classesOf(pageAtRest()).has(name))) return null;
  const mayMatch = ({ subject, hasState }: Candidate): boolean =>
    hasState ? /:not\(.*:(hover|focus)/.test(subject) || dom.matches(inAnyState(subject)) : dom.matches(subject);
  const keys = ['', tag.toLowerCase(), ...[...classes].map((name) => `.${name}`)];
  return keys.flatMap((key) => byKey.get(key)?.filter(mayMatch) ?? []);
});

function levelOf(element: PageElement, pseudo: string, inState: (selector: string) => string): PlainLevel | null {
  const page = pageAtRest();
  const matching = possibleFor(element)?.filter(
    ({ subject, hasState, pseudo: own }) => own === pseudo && (!hasState || element.dom.matches(inState(subject))),
  );
  if (!matching?.every(({ isPlain }) => isPlain)) return null;
  const { numbers, records } = numberedRulesOf(page);
  const matches = matching
    .sort((one, other) => one.order - other.order)
    .map(({ rule, selector }): [number, string] => {
      if (!numbers.has(rule)) {
        numbers.set(rule, records.length);
        records.push(recordOf(page, rule as CSSStyleRule));
      }
      return [numbers.get(rule) as number, selector];
    });
  if (pseudo) return { matches, ofBrowser: pseudo === '::placeholder' ? [['color', 'darkgray']] : [] };
  // A security policy may have blocked the attribute.
  const inline = (element.dom as HTMLElement).style?.length ? (element.attribute('style') ?? undefined) : undefined;
  return { matches, inline, ofBrowser: setByBrowser(element) };
}

export function describePlainCascades(): PlainCascades {
  const model = now({ node: document.documentElement }).page;
  function levelsOf({ element, pseudo, forced }: StyleGroup): PlainLevel[] | null {
    const [node] = elementsAt([element]) as [Element];
    if (!safely(node).isConnected) return null;
    const inState = forcing(forced);
    const first = model.elementOf(node);
    const levels = pseudo ? [levelOf(first, pseudo, inState)] : [];
    for (let next: PageElement | null = first; next; next = next.parent) levels.push(levelOf(next, '', inState));
    return levels.every((level) => level !== null) ? levels : null;
  }
  const groups = describeStyleGroups().map((group) => {
    try {
      return levelsOf(group);
    } catch {
      // A selector that is valid in a sheet may not be so for `matches`.
      return null;
    }
  });
  return { rules: numberedRulesOf(pageAtRest()).records, groups };
}

/** The digest of each rule as the browser reads it, and whether it takes each declaration. */
export function readAsBrowser(
  rules: string[],
  declarations: [name: string, value: string][],
): { digests: string[]; areValid: boolean[] } {
  const sheet = new CSSStyleSheet();
  const { style } = document.createElementNS('http://www.w3.org/1999/xhtml', 'p');
  return {
    digests: rules.map((text) => {
      sheet.replaceSync(text);
      return digest(sheet.cssRules[0]?.cssText ?? '');
    }),
    areValid: declarations.map(([name, value]) => {
      style.cssText = '';
      style.setProperty(name, value || (name.startsWith('--') ? ' ' : ''));
      return style.length > 0;
    }),
  };
}

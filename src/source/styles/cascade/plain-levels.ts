import type { Container, Rule } from 'postcss';
import type { TraceContext } from '../../context.js';
import type { PlainLevel } from '../../in-page/plain-cascade.js';
import type { RuleRecord } from '../../in-page/plain-rules.js';
import { type LevelWithSheets, type RuleMatch, type Style, selectorOf } from './cascade.js';
import { selectorKeyOf } from './selector-key.js';
import { parseCss, syntaxOf } from './sheet-syntax.js';
import type { Sheet } from './sheets.js';

interface Index {
  bySelector: Map<string, Rule[]>;
  /** The rules that the browser has read from the text, with the digest of what it made of them. */
  read: Map<Rule, { digest: string; style: Style }>;
}

const indexes = new WeakMap<Sheet, Index>();

function indexOf(sheet: Sheet): Index {
  const known = indexes.get(sheet);
  if (known) return known;
  const bySelector = new Map<string, Rule[]>();
  syntaxOf(sheet)?.walkRules((rule) => {
    const key = selectorKeyOf(rule.selector);
    if (!bySelector.get(key)?.push(rule)) bySelector.set(key, [rule]);
  });
  return indexes.set(sheet, { bySelector, read: new Map() }).get(sheet) as Index;
}

function styleOf({ nodes = [] }: Container): Style {
  return {
    cssProperties: nodes.flatMap((node) => {
      const { start, end } = node.source ?? {};
      // PostCSS takes the sign off a hack such as `*color`.
      if (node.type !== 'decl' || !start || !end || /[*_$]$/.test(node.raws.before ?? '')) return [];
      const range = {
        startLine: start.line - 1,
        startColumn: start.column - 1,
        endLine: end.line - 1,
        endColumn: end.column,
      };
      return { name: node.prop, value: node.value.trim(), important: node.important, range };
    }),
  };
}

/**
 * The levels of each group whose rules the page has matched by itself. A rule is found in its sheet by its selectors,
 * and counts only if the browser reads the text there as the very rule that the page has.
 */
export async function readPlainLevels(
  { world }: TraceContext,
  sheetNamed: (name: string) => Promise<Sheet | undefined>,
): Promise<(LevelWithSheets[] | undefined)[]> {
  const { rules, groups } = await world.call('describePlainCascades');
  const sheets = new Map<string, Sheet | undefined>();
  for (const name of new Set(rules.map(({ sheet }) => sheet))) sheets.set(name, await sheetNamed(name));

  function writtenRuleOf({
    sheet: name,
    selectorKey,
    nth,
    count,
  }: RuleRecord): { index: Index; rule: Rule } | undefined {
    const sheet = sheets.get(name);
    const index = sheet && indexOf(sheet);
    const sameSelector = index?.bySelector.get(selectorKey);
    return index && sameSelector?.length === count ? { index, rule: sameSelector[nth] as Rule } : undefined;
  }
  const written = rules.map(writtenRuleOf);
  const unread = written.flatMap((each) =>
    each && !each.index.read.has(each.rule) ? { ...each, style: styleOf(each.rule) } : [],
  );
  const inlineStyles = new Map<string, Style | undefined>();
  for (const { inline } of groups.flatMap((levels) => levels ?? [])) {
    const root = inline !== undefined && !inlineStyles.has(inline) && parseCss(inline);
    if (root) inlineStyles.set(inline, { ...styleOf(root), cssText: inline });
  }

  const declarations = [...unread.map(({ style }) => style), ...inlineStyles.values()].flatMap(
    (style) => style?.cssProperties ?? [],
  );
  const { digests, areValid } = await world.call(
    'readAsBrowser',
    unread.map(({ rule }) => rule.toString()),
    declarations.map(({ name, value }) => [name, value]),
  );
  for (const [at, declaration] of declarations.entries()) declaration.parsedOk = areValid[at];
  for (const [at, { index, rule, style }] of unread.entries())
    index.read.set(rule, { digest: digests[at] as string, style });

  function matchOf(number: number, selectors: string[]): RuleMatch | undefined {
    const [{ sheet, digest }, found] = [rules[number] as RuleRecord, written[number]];
    const read = found?.index.read.get(found.rule);
    if (read?.digest !== digest) return undefined;
    const selectorList = { selectors: selectors.map((text) => ({ text })) };
    const style = { ...read.style, styleSheetId: sheet };
    return { matchingSelectors: [...selectors.keys()], rule: { origin: 'regular', style, selectorList } };
  }

  function levelOf({ matches, inline, ofBrowser }: PlainLevel): LevelWithSheets | undefined {
    const selectors = new Map<number, string[]>();
    for (const [rule, selector] of matches) selectors.set(rule, [...(selectors.get(rule) ?? []), selector]);
    const found = [...selectors].map(([rule, texts]) => matchOf(rule, texts));
    const inlineStyle = inline === undefined ? undefined : inlineStyles.get(inline);
    if (!found.every((match) => match !== undefined) || (inline !== undefined && !inlineStyle)) return undefined;
    return {
      matchedCSSRules: found.sort((one, other) => selectorOf(one).specificity - selectorOf(other).specificity),
      inlineStyle,
      attributesStyle: { cssProperties: ofBrowser.map(([name, value]) => ({ name, value })) },
      sheets,
    };
  }
  return groups.map((plain) => {
    const levels = plain?.map(levelOf);
    return levels?.every((level) => level !== undefined) ? levels : undefined;
  });
}

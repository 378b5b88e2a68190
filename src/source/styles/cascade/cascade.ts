// Works out which declaration wins, from rules listed as the protocol's `CSS.getMatchedStylesForNode` does.

import { unnested } from '../selectors.js';
import type { Sheet } from './sheets.js';
import { rankOf, specificityOf } from './specificity.js';

interface Range {
  startLine: number;
  startColumn: number;
  endLine: number;
  endColumn: number;
}

export interface Style {
  styleSheetId?: string;
  cssText?: string;
  cssProperties: {
    name: string;
    value: string;
    important?: boolean;
    parsedOk?: boolean;
    disabled?: boolean;
    range?: Range;
  }[];
}

export interface RuleMatch {
  matchingSelectors: number[];
  rule: {
    origin: string;
    style: Style;
    selectorList: { selectors: { text: string; specificity?: { a: number; b: number; c: number } }[] };
    nestingSelectors?: string[];
    layers?: { text: string }[];
  };
}

/** The styles of one element. The rules are in the order of the cascade for declarations that are not important. */
export interface Level {
  matchedCSSRules?: RuleMatch[];
  inlineStyle?: Style;
  attributesStyle?: Style;
}

/** A level that needs no browser any more: it has its rules' sheets, by their ids. */
export interface LevelWithSheets extends Level {
  sheets: Map<string, Sheet | undefined>;
}

export interface MatchedStyles extends Level {
  inherited?: Level[];
  pseudoElements?: { pseudoType: string; matches: RuleMatch[] }[];
}

export interface Declared {
  property: string;
  value: string;
  isImportant: boolean;
  style: Style;
  /** Not set for the browser's own, for one from an attribute such as `color`, and for one that a script added. */
  range?: Range;
  origin: 'browser' | 'rule' | 'inline';
  /** The one of its rule's selectors that matches. */
  selector: string;
  specificity: number;
  layer: string;
  /** The number of levels above the element. */
  depth: number;
}

/** The other properties that set one. */
const SETTERS: Record<string, RegExp> = {
  color: /^-webkit-text-fill-color$/,
  'background-color': /^background$/,
  border: /^border(-bottom)?(-(width|style|color))?$/,
  'border-color': /^border(-(bottom|block|block-end))?(-color)?$/,
  outline: /^outline-(style|width)$/,
  'outline-color': /^outline$/,
  'text-decoration': /^text-decoration-line$/,
  overflow: /^overflow-[xy]$/,
  'line-height': /^font$/,
  'font-size': /^font$/,
  'flex-wrap': /^flex-flow$/,
  'overflow-wrap': /^word-wrap$/,
};
const INHERITED = /^(--|color$|fill$|font|line-height|(letter|word)-spacing|white-space|text-(align|transform))/;

export function levelsOf(styles: MatchedStyles, pseudo = ''): Level[] {
  const levels = [styles, ...(styles.inherited ?? [])];
  if (!pseudo) return levels;
  return [
    { matchedCSSRules: styles.pseudoElements?.find(({ pseudoType }) => pseudoType === pseudo.slice(2))?.matches },
    ...levels,
  ];
}

export function selectorOf({ rule, matchingSelectors }: RuleMatch): Pick<Declared, 'selector' | 'specificity'> {
  const matching = matchingSelectors
    .flatMap((index) => rule.selectorList.selectors[index] ?? [])
    .map(({ text, specificity }) => ({ text, specificity: specificity ? rankOf(specificity) : specificityOf(text) }));
  const { text = '', specificity = 0 } = matching.sort((one, other) => other.specificity - one.specificity)[0] ?? {};
  const selector = (rule.nestingSelectors ?? []).reduce((inner, outer) => unnested(inner, outer), text);
  return { selector, specificity };
}

/** One element's declarations of a property, the strongest first (CSS Cascade 5 §6.1). */
export function contendersAt(levels: readonly Level[], depth: number, property: string): Declared[] {
  const { attributesStyle, matchedCSSRules = [], inlineStyle } = levels[depth] ?? {};
  const found: Declared[] = [];
  function add(style: Style | undefined, origin: Declared['origin'], match?: RuleMatch): void {
    // A style that has a source lists each shorthand's longhands too, without ranges.
    const hasSource = style?.cssProperties.some(({ range }) => range);
    for (const { name, value, important = false, parsedOk, disabled, range } of style?.cssProperties ?? []) {
      const declared = name.startsWith('--') ? name : name.toLowerCase();
      const sets =
        declared === property ||
        SETTERS[property]?.test(declared) ||
        (declared === 'all' && !property.startsWith('--'));
      if (!sets || parsedOk === false || disabled || (hasSource && !range) || !style) continue;
      found.push({
        property: declared,
        value: value.replace(/\s*!\s*important\s*$/i, '').trim(),
        isImportant: important,
        style,
        range,
        origin,
        ...(match ? selectorOf(match) : { selector: '', specificity: 0 }),
        layer: match?.rule.layers?.map(({ text }) => text).join('.') ?? '',
        depth,
      });
    }
  }
  for (const match of matchedCSSRules) if (match.rule.origin === 'user-agent') add(match.rule.style, 'browser', match);
  add(attributesStyle, 'browser');
  for (const match of matchedCSSRules) if (match.rule.origin !== 'user-agent') add(match.rule.style, 'rule', match);
  add(inlineStyle, 'inline');

  // Among important declarations the order of layers is reversed.
  const layers = [...new Set(found.filter(({ origin }) => origin === 'rule').map(({ layer }) => layer))];
  const weightOf = ({ isImportant, origin, layer }: Declared): number =>
    isImportant ? { browser: 3e3, inline: 2e3, rule: 1e3 - layers.indexOf(layer) }[origin] : 0;
  return found.reverse().sort((one, other) => weightOf(other) - weightOf(one));
}

/** The first declaration of each of the author's rules for one element, the strongest rule first. */
export function samplesAt(levels: readonly Level[], depth: number): Declared[] {
  return (levels[depth]?.matchedCSSRules ?? []).toReversed().flatMap((match) => {
    const first = match.rule.style.cssProperties.find(({ range }) => range);
    if (!first || match.rule.origin === 'user-agent') return [];
    return contendersAt([{ matchedCSSRules: [match] }], 0, first.name)
      .slice(-1)
      .map((declared) => ({ ...declared, depth }));
  });
}

/** The declaration that gives the element at a depth its value, which may be an ancestor's. */
export function winnerOf(levels: readonly Level[], property: string, from = 0): Declared | undefined {
  for (let depth = from; depth < levels.length; depth++) {
    const [winner] = contendersAt(levels, depth, property);
    const keyword = winner?.value.toLowerCase();
    const passesOn =
      INHERITED.test(property) &&
      (!winner || keyword === 'unset' || (keyword === 'currentcolor' && property === 'color'));
    if (!passesOn && keyword !== 'inherit') return winner;
  }
  return undefined;
}

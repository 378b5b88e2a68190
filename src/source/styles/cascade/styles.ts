import type { Rgba } from '../../../page/colour/rgba.js';
import type { Contrast } from '../../../rules/fixes.js';
import type { Place } from '../../adapters/source-tag.js';
import { contendersAt, type Declared, type LevelWithSheets, samplesAt, winnerOf } from './cascade.js';
import { type ColourToken, colourTokensOf } from './colour-tokens.js';
import { type Sheet, sheetOfAttribute, sheetOfScript } from './sheets.js';

/** A declaration that an author wrote. Offsets are in its sheet's text, and the range takes in a closing semicolon. */
export interface Declaration extends Omit<Declared, 'style' | 'range'> {
  sheet: Sheet;
  start: number;
  end: number;
  valueStart: number;
}

export type Token = ColourToken<Declaration>;

/** A declaration that beats another only by coming later, by the selector that it does so with. */
export type OrderTie = [loser: Declaration, winner: string];

/** So far may a colour on screen be from its declaration, in one channel, and still be that one. */
const TOLERANCE = 6;

const distance = (one: Rgba, other: Rgba): number =>
  Math.max(...[0, 1, 2].map((channel) => Math.abs((one[channel] as number) - (other[channel] as number))));

export const keyOf = ({ sheet, start }: Declaration): string => `${sheet.id} ${start}`;

/** The author's styles for one group. */
export class Styles {
  private readonly levels: LevelWithSheets[];
  private readonly placeAt: (depth: number) => Place | undefined;

  constructor(levels: LevelWithSheets[], placeAt: (depth: number) => Place | undefined) {
    this.levels = levels;
    this.placeAt = placeAt;
  }

  /** What wins, whoever wrote it. */
  declared(property: string, from = 0): Declared | undefined {
    return winnerOf(this.levels, property, from);
  }

  /** Nothing where the browser's own wins, or where the winner has no source. */
  async winner(property: string, from = 0): Promise<Declaration | undefined> {
    return this.locate(this.declared(property, from));
  }

  /** The declaration that paints a colour on screen: for a background, that of the nearest box that has one. */
  async painter(property: string, contrast?: Contrast): Promise<{ declaration?: Declaration; token?: Token }> {
    const isBackground = property === 'background-color';
    for (let depth = 0; depth < (isBackground ? this.levels.length : 1); depth++) {
      const declared = this.declared(property, depth);
      const declaration = await this.locate(declared);
      const tokens = declaration
        ? await colourTokensOf(declaration, (name, user) => this.winner(name, user.depth))
        : [];
      const painted = contrast?.[isBackground ? 'background' : 'foreground'];
      const [token] = painted
        ? tokens.sort((one, other) => distance(one.colour, painted) - distance(other.colour, painted))
        : tokens;
      if (!isBackground) return { declaration, token };
      if (token?.colour[3] === 1 && (!painted || distance(token.colour, painted) <= TOLERANCE))
        return { declaration, token };
      const isClear =
        !declared || token?.colour[3] === 0 || /^(none|transparent|initial|unset|0 0)$/i.test(declared.value);
      if (!isClear) break;
    }
    return {};
  }

  async orderTiesOf(winner: Declaration): Promise<OrderTie[]> {
    const property = winner.property.replace(/^(background|border|outline).*/, '$1-color');
    const tied = contendersAt(this.levels, winner.depth, property).filter(
      ({ origin, specificity, isImportant, layer, selector }) =>
        origin === 'rule' &&
        specificity === winner.specificity &&
        isImportant === winner.isImportant &&
        layer === winner.layer &&
        selector !== winner.selector,
    );
    const losers = await Promise.all(tied.map((declared) => this.locate(declared)));
    return losers.flatMap((loser): OrderTie[] => (loser && winner.origin === 'rule' ? [[loser, winner.selector]] : []));
  }

  /** The sheet that has the most rules for the element and its ancestors, the nearest counting for most. */
  mainSheet(): Sheet | undefined {
    const scores = new Map<string, [Sheet, number]>();
    for (const [depth, { matchedCSSRules = [], sheets }] of this.levels.entries()) {
      for (const { rule } of matchedCSSRules) {
        const sheet = sheets.get(rule.style.styleSheetId ?? '');
        if (sheet) scores.set(sheet.id, [sheet, (scores.get(sheet.id)?.[1] ?? 0) + 1 / (depth + 1)]);
      }
    }
    return [...scores.values()].sort((one, other) => other[1] - one[1])[0]?.[0];
  }

  /** A declaration of each rule that matches the element or an ancestor: the nearest first, and of those the strongest. */
  async samples(): Promise<Declaration[]> {
    const declared = [...this.levels.keys()].flatMap((depth) => samplesAt(this.levels, depth));
    return (await Promise.all(declared.map((each) => this.locate(each)))).flatMap((each) => each ?? []);
  }

  private async locate(declared: Declared | undefined): Promise<Declaration | undefined> {
    if (!declared?.range || declared.origin === 'browser') return undefined;
    const { style, range, ...facts } = declared;
    const { cssText = '' } = style;
    const sheet =
      facts.origin === 'inline'
        ? (sheetOfAttribute(this.placeAt(facts.depth), cssText) ?? sheetOfScript(cssText, 'attribute'))
        : this.levels[facts.depth]?.sheets.get(style.styleSheetId ?? '');
    if (!sheet) return undefined;
    const start = (sheet.lineStarts[range.startLine] ?? Number.NaN) + range.startColumn;
    const end = (sheet.lineStarts[range.endLine] ?? Number.NaN) + range.endColumn;
    const [, before, name = '', value = ''] =
      /^(([^\s:/]+)(?:\s|\/\*.*?\*\/)*:\s*)(.*?)\s*(?:!\s*important\s*)?;?\s*$/is.exec(sheet.text.slice(start, end)) ??
      [];
    // A line is never given on trust.
    if (before === undefined || name.toLowerCase() !== facts.property.toLowerCase()) return undefined;
    return {
      ...facts,
      sheet,
      start,
      end: start + sheet.text.slice(start, end).trimEnd().length,
      value,
      valueStart: start + before.length,
    };
  }
}

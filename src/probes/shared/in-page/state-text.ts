import { audit } from '../../../browser/in-page/session.js';
import { isTintedByShadow } from '../../../page/colour/box-shadows.js';
import { contrastRatio, over, type Rgba } from '../../../page/colour/colour.js';
import { isExempt, possibleExemption } from '../../../page/colour/contrast-exceptions.js';
import { coverKeyOf, isObscured } from '../../../page/colour/covers.js';
import { hasHalo } from '../../../page/colour/halo.js';
import { plainRatioOf } from '../../../page/colour/plain-contrast.js';
import { isField, lineContrastsOf, textColourOf } from '../../../page/colour/text-contrast.js';
import { paintedTextOf } from '../../../page/colour/text-holders.js';
import { AA, neededFor } from '../../../page/colour/thresholds.js';
import type { PageElement } from '../../../page/element.js';
import type { MeasuredText } from '../../../page/evidence.js';
import { isVisible, visibleLinesOf } from '../../../page/layout/clipping.js';
import type { Page } from '../../../page/page.js';
import { plainColourOf } from './plain-colours.js';
import type { Subject } from './text-scenes.js';

// Text whose colours change when it is hovered or focused.

/** A ratio this low is seldom meant, and more likely a sign of paint that styles do not show. */
const SUSPECT_RATIO = 2;

export const isSeen = (element: PageElement): boolean =>
  isField(element) ? isVisible(element) : visibleLinesOf(element).length > 0;

/** The same for two moments at which the text has the same colours. Empty if it can't be seen. */
export function coloursOf(holder: PageElement): string {
  if (!isSeen(holder)) return '';
  let key = `${textColourOf(holder)} ${plainColourOf(holder)}`;
  for (let next: PageElement | null = holder, level = 0; next && level < 4; next = next.parent, level++) {
    const { backgroundColor, backgroundImage, opacity, filter, boxShadow } = next.style;
    key += ` ${backgroundColor} ${backgroundImage.slice(0, 200)} ${opacity} ${filter}`;
    if (isTintedByShadow(next)) key += boxShadow;
  }
  return key;
}

function failsAtRest(holder: PageElement, needed: number): boolean {
  if (!isSeen(holder)) return false;
  const ratio = holder.page.evidence.of('text').get(holder)?.ratio ?? plainRatioOf(holder);
  return ratio === undefined ? lineContrastsOf(holder).some(({ highest }) => highest < needed) : ratio < needed;
}

export interface RestingText {
  /** All the text that has this look. The first is the one that is examined. */
  alike: PageElement[];
  colours: string;
  isPlain: boolean;
  /** It is too faint at rest too. */
  isMasked: boolean;
}

/** To be called while the page is at rest. Nothing for text that is exempt, or that is reported already. */
export function restingText(alike: PageElement[]): RestingText | undefined {
  const holder = alike[0] as PageElement;
  if (isExempt(holder, paintedTextOf(holder)) || possibleExemption(holder, SUSPECT_RATIO)) return undefined;
  const isMasked = failsAtRest(holder, neededFor(holder, AA));
  if (isMasked && !audit().findsEveryBarrier) return undefined;
  const colours = coloursOf(holder);
  return { alike, colours, isMasked, isPlain: colours !== '' && plainRatioOf(holder) !== undefined };
}

/** Text in one kind of state. */
export class TextInState {
  private readonly kind: 'hoveredText' | 'focusedText';
  /** By what it looks like, all that waits for one picture. */
  private readonly photographed = new Map<string, Subject['onMeasured'][]>();

  constructor(kind: 'hoveredText' | 'focusedText') {
    this.kind = kind;
  }

  /** Judges text in its present state from its styles, or gives what must be photographed while the state lasts. */
  examine(rest: RestingText, page: Page): Subject | undefined {
    const { alike, isPlain: wasPlain } = rest;
    const holder = alike[0] as PageElement;
    const present = page.elementOf(holder.node);
    const colours = coloursOf(present);
    const colour = textColourOf(present);
    if (!colours || colours === rest.colours || !colour?.[3]) return undefined;
    const needed = neededFor(present, AA);
    const onMeasured = (measured: MeasuredText): void => {
      const look = `${measured.foreground} ${measured.background}`;
      for (const each of alike)
        each.page.evidence.of(this.kind).set(each, { ...measured, needed, look, isMasked: rest.isMasked });
    };

    const background: Rgba | undefined = colours.includes('inset') ? undefined : plainColourOf(present);
    const foreground = background && over(colour, background);
    const ratio = background && foreground ? contrastRatio(foreground, background) : 0;
    if (ratio >= needed && (wasPlain || present.paint.hasBackground)) return undefined;
    if (!background || !foreground || !wasPlain || ratio < SUSPECT_RATIO || hasHalo(present)) {
      // A picture would show the colours of what lies over it.
      if (isObscured(holder)) return undefined;
      // Where styles give a background, one picture settles all the text for which they give the same.
      const key = `${background ? colours : holder.id} ${holder.tag} ${holder.attribute('class')} ${needed} ${coverKeyOf(holder)}`;
      const waiting = this.photographed.get(key);
      if (waiting) waiting.push(onMeasured);
      else this.photographed.set(key, [onMeasured]);
      const tellAll = (measured: MeasuredText): void => {
        for (const tell of this.photographed.get(key) ?? []) tell(measured);
      };
      return waiting ? undefined : { element: holder, onMeasured: tellAll };
    }
    onMeasured({ ratio, typical: ratio, foreground, background, varies: false });
    return undefined;
  }
}

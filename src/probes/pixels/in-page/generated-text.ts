import { groupBy } from '../../../audit/grouping.js';
import { audit } from '../../../browser/in-page/session.js';
import { isExempt } from '../../../page/colour/contrast-exceptions.js';
import { coverKeyOf, isObscured } from '../../../page/colour/covers.js';
import { AA, neededFor } from '../../../page/colour/thresholds.js';
import type { PageElement } from '../../../page/element.js';
import type { MeasuredText } from '../../../page/evidence.js';
import { generatedTextOf, type Pseudo, pseudoStyleOf } from '../../../page/generated-content.js';
import { isVisible } from '../../../page/layout/clipping.js';
import type { Page } from '../../../page/page.js';
import { usesIconFont } from '../../../page/text.js';
import { plainColourOf, ratioOn } from '../../shared/in-page/plain-colours.js';
import { matchedBy, pseudoElementOf, styleRulesOf } from '../../shared/in-page/style-rules.js';
import type { Subject } from '../../shared/in-page/text-scenes.js';

const WORDS = /(^| )content: [^;]*("[^"]*[\p{L}\p{N}][^"]*"|attr\()/u;

interface Generated {
  element: PageElement;
  pseudo: Pseudo;
  look: string;
  needed: number;
}

function doubtfulTextOf(element: PageElement, pseudo: Pseudo): Generated | undefined {
  const style = element.isRendered ? pseudoStyleOf(element, pseudo) : undefined;
  if (style?.visibility !== 'visible' || style.opacity === '0' || usesIconFont(element, style)) return undefined;
  const { text } = generatedTextOf(element, pseudo, style);
  // A lone letter is how older icon fonts name a picture.
  if (/^\s*\p{L}?\s*$/u.test(text) || isExempt(element, text) || !isVisible(element)) return undefined;
  const needed = neededFor(element, AA, style);
  const behind = plainColourOf(element);
  const isPlain =
    style.backgroundImage === 'none' && style.backgroundColor === 'rgba(0, 0, 0, 0)' && style.opacity === '1';
  // A picture of it would show the colours of what lies over it.
  if ((isPlain && ratioOn(style.color, behind) >= needed) || isObscured(element)) return undefined;
  const look = `${pseudo} ${style.color} ${style.background} ${style.opacity} ${needed} ${behind ?? element.id} ${coverKeyOf(element)}`;
  return { element, pseudo, look, needed };
}

/** One of each look among the words that `::before` and `::after` put on the page. */
export function generatedSubjectsOf(page: Page): Subject[] {
  const doubtful = styleRulesOf(page).flatMap((rule) => {
    const pseudo = pseudoElementOf(rule.selector);
    if ((pseudo !== '::before' && pseudo !== '::after') || !WORDS.test(rule.declarations)) return [];
    return matchedBy(rule, page)
      .filter(audit().isUnexamined)
      .flatMap((element) => doubtfulTextOf(element, pseudo) ?? []);
  });
  return groupBy(doubtful, ({ look }) => look).map((alike) => {
    const { element, pseudo, look, needed } = alike[0] as Generated;
    const onMeasured = (measured: MeasuredText): void => {
      const observed = page.evidence.of('generatedText');
      for (const each of alike) {
        if (measured.typical < needed) observed.set(each.element, { ...measured, needed, look });
      }
    };
    return { element, pseudo, onMeasured };
  });
}

import { msg } from '../../messages/message.js';
import { inheritedFact } from '../../page/facts.js';
import { setAttribute, suggest } from '../fixes.js';
import { quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { languagePartsOf, passageOf } from './passages.js';

// Hebrew, Arabic, Syriac, Thaana and N'Ko, and then the scripts from Latin to Hangul that run left to right.
const rightToLeft = /[\u05d0-\u05f2\u0620-\u065f\u066e-\u06d3\u06fa-\u08ff\ufb1d-\ufdfb\ufe70-\ufefc]+/g;
const leftToRight = /[a-z\u00c0-\u058f\u0900-\u1fff\u3040-\ud7a3]+/gi;

/** `auto` where the browser goes by the text. A simulated DOM neither inherits the property nor takes it from `dir`. */
const directionOf = inheritedFact<string>((element, ofParent = 'ltr') => {
  const written = /^(ltr|rtl|auto)$/i.exec(element.attribute('dir') ?? '')?.[0].toLowerCase();
  const { direction, unicodeBidi } = element.style;
  if (written === 'auto' || (!written && element.tag === 'bdi') || element.tag === 'bdo') return 'auto';
  if (/plaintext|override/.test(unicodeBidi)) return 'auto';
  return element.page.hasLayout ? direction : (written ?? (direction === 'rtl' ? direction : ofParent));
});

export const directionFitsScript = defineRule({
  id: 'direction-fits-script',
  summary: 'Text runs in the direction of its script',
  why: 'In the wrong direction, punctuation lands at the wrong end, and numbers and foreign words change places.',
  recommended: false,
  examples: {
    passed: '<p lang="he" dir="rtl">המעבורת יוצאת בתשע בבוקר.</p>',
    failed: '<p lang="he">המעבורת יוצאת בתשע בבוקר.</p>',
  },

  targets(page) {
    const blocks = new Set([...languagePartsOf(page).values()].flatMap((part) => part.blocks));
    return page.elements.filter((element) => blocks.has(element));
  },
  check(block) {
    const direction = directionOf(block);
    if (direction === 'auto') return;
    const text = passageOf(block);
    const [fitting, other] = direction === 'rtl' ? [rightToLeft, leftToRight] : [leftToRight, rightToLeft];
    const against = text.match(other)?.length ?? 0;
    if (against < 3) return;
    const along = text.match(fitting)?.length ?? 0;
    // Right-to-left prose often holds many Latin terms, so one word of its own is enough.
    if (direction === 'rtl' ? along > 0 : along * 2 >= against) return;
    // Words of one script come out right in either direction. It shows at a final stop, or in a mix.
    if (along === 0 && !/[.!?:)]$/.test(text)) return;
    const [script, set, wanted] =
      direction === 'rtl' ? ['left to right', 'right to left', 'ltr'] : ['right to left', 'left to right', 'rtl'];
    return fail(
      msg`${quote(text)} is in a script that runs ${script}, but is set ${set}. Add dir="${wanted}" to its element, or to <html> if the whole page is in that script.`,
      { pattern: direction },
    );
  },
  fix(block) {
    const wanted = directionOf(block) === 'rtl' ? 'ltr' : 'rtl';
    const setting = `dir="${wanted}"`;
    return suggest(msg`Set ${setting}.`, setAttribute(block, 'dir', wanted));
  },
});

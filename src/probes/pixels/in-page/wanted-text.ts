import { groupBy } from '../../../audit/grouping.js';
import { audit } from '../../../browser/in-page/session.js';
import { coverKeyOf } from '../../../page/colour/covers.js';
import { lineContrastsOf } from '../../../page/colour/text-contrast.js';
import type { PageElement } from '../../../page/element.js';
import { elementFact } from '../../../page/facts.js';
import { boxOf } from '../../../page/layout/box.js';
import { judgesAny } from '../../../rules/rule.js';
import type { Subject } from '../../shared/in-page/text-scenes.js';
import { generatedSubjectsOf } from './generated-text.js';

const LARGEST_TILE = 256;
/** Enough text to cross a tile many times. */
const SAMPLES = 12;

/** Whether a box has one small picture, repeated all over it. */
const isTiled = elementFact((element): boolean => {
  const { backgroundImage, backgroundRepeat, backgroundSize } = element.style;
  const address = /^url\("([^"]*)"\)$/.exec(backgroundImage)?.[1];
  if (!address || backgroundRepeat !== 'repeat' || backgroundSize !== 'auto') return false;
  const image = new Image();
  image.src = address;
  return image.complete && Math.max(image.naturalWidth, image.naturalHeight) <= LARGEST_TILE;
});

/** Text of one colour on a tiled picture looks the same wherever it is. Any other has a look of its own. */
function lookOf(element: PageElement): string {
  const lines = lineContrastsOf(element);
  const source = lines[0]?.doubt?.source;
  const isAlike = lines.every(({ doubt, isInferred }) => doubt?.source === source && !isInferred);
  if (!source || !isAlike || !isTiled(source) || element.style.textShadow !== 'none') return `${element.id}`;
  return `${source.id} ${element.style.color} ${lines[0]?.lowest} ${lines[0]?.highest} ${coverKeyOf(element)}`;
}

/** The text that the contrast rules could not judge from styles, from the top of the page down. */
export function wantedSubjects(): Subject[] {
  const { page, rules } = audit();
  const { evidence } = page;
  const measured = evidence.of('text');
  const subjects = groupBy(evidence.of('wantedText').keys(), lookOf).flatMap((alike) => {
    const others = alike.slice(SAMPLES);
    return alike.slice(0, SAMPLES).map(
      (element): Subject => ({
        element,
        needsMiddle: evidence.of('changesOnScroll').has(element),
        onMeasured(result) {
          measured.set(element, result);
          // The rest take the best ratio that was found, and are sure of no more than the worst.
          const known = others[0] && measured.get(others[0]);
          const best = known && known.ratio > result.ratio ? known : result;
          const shared = { ...best, typical: Math.min(result.typical, known?.typical ?? 21) };
          for (const other of others) measured.set(other, shared);
        },
      }),
    );
  });
  for (const element of evidence.of('wantedPlaceholder').keys()) {
    const onMeasured: Subject['onMeasured'] = (result) => void evidence.of('placeholder').set(element, result);
    subjects.push({ element, pseudo: '::placeholder', onMeasured });
  }
  if (rules.some((rule) => judgesAny(rule, 'generatedText'))) subjects.push(...generatedSubjectsOf(page));
  return subjects.sort((first, second) => boxOf(first.element).top - boxOf(second.element).top);
}

import { msg, sentences } from '../../messages/message.js';
import { controlAround } from '../../page/accessibility-tree.js';
import { pictureIn } from '../../page/addresses.js';
import type { PageElement } from '../../page/element.js';
import { closestFact } from '../../page/facts.js';
import { boxOf, heightOf, widthOf } from '../../page/layout/box.js';
import { isVisible } from '../../page/layout/clipping.js';
import { leadingTextOf } from '../../page/text.js';
import { quote } from '../phrases.js';
import { cantTell, defineRule } from '../rule.js';
import { fileNameOf } from './addresses.js';
import { neighboursOf, textOf } from './text-beside.js';

/** In CSS pixels. What is thinner is a line or a shadow. */
const THINNEST = 12;
const LARGEST_ICON = 48;

const graphicAround = closestFact((element) => element.role === 'img');

/** It is shown for its own sake: it is no texture, and nothing lies on it or speaks for it. */
function standsAlone(element: PageElement): boolean {
  const { style } = element;
  const box = boxOf(element);
  const sides = [widthOf(box), heightOf(box)];
  if (Math.min(...sides) < THINNEST || !element.isExposed || !isVisible(element)) return false;
  if (/^(repeat-[xy]|round|space)/.test(style.backgroundRepeat)) return false;
  if (/^(html|body|hr|img|input|select|textarea)$/.test(element.tag) || graphicAround(element)) return false;
  if (element.aria('aria-label') || controlAround(element)?.hasName || leadingTextOf(element, 40)) return false;
  if (element.childElements.some((child) => child.isRendered && child.hasName)) return false;
  // An icon beside a text nearly always says the same, and a layer that is positioned lies behind something.
  const isCompanion = Math.max(...sides) <= LARGEST_ICON || /absolute|fixed/.test(style.position);
  return !isCompanion || !neighboursOf(element).some(textOf);
}

export const backgroundImageDecorative = defineRule({
  id: 'background-image-decorative',
  summary: 'Background images that carry meaning have a text alternative',
  why: 'A screen reader says nothing of a CSS background, and a printout may leave it out.',
  criteria: ['1.1.1'],
  techniques: ['F3'],
  isManual: true,
  needs: ['layout'],
  examples: {
    passed: '<div role="img" aria-label="Four stars" style="height: 60px; background: url(stars.png) no-repeat"></div>',
    cantTell: '<div style="height: 60px; background: url(stars.png) no-repeat"></div>',
  },

  targets: (page) => page.elements.filter((element) => element.isRendered && element.paint.hasBackground),
  check(element) {
    const address = pictureIn(element.style.backgroundImage);
    if (!address || !standsAlone(element)) return;
    const file = fileNameOf(address);
    return cantTell(
      sentences(
        file
          ? msg`Is the background image ${quote(file)} only decoration?`
          : 'Is the background image only decoration?',
        'If it tells something that the text does not, use an <img> with an alt, or add role="img" and an aria-label.',
      ),
      { key: file || address, pattern: address },
    );
  },
});

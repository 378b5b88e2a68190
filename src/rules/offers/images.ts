import { controlAround } from '../../page/accessibility-tree.js';
import { decoded } from '../../page/addresses.js';
import type { PageElement } from '../../page/element.js';
import { closestFact } from '../../page/facts.js';
import { leadingTextOf } from '../../page/text.js';
import type { Fix } from '../fixes.js';
import { fileNameOf } from '../images/addresses.js';
import { neighboursOf } from '../images/text-beside.js';
import { phraseOf } from './code-words.js';
import { describedOffer } from './described.js';
import { addresseeOffer, addressOffer, destinationOffer } from './destinations.js';
import { iconOffer } from './icons.js';
import { type Offer, offer, suggestName } from './offer.js';
import { tooltipOffer } from './own-words.js';

const FILE_NOISE =
  /^(im(g|ages?)|pic(ture)?s?|photos?|graphic|dsc[fn]?|pxl|dji|screenshot|thumb(nail)?|min|scaled|cropped|default|untitled|unnamed|placeholder|dummy|temp|tmp|spacer|bg|icon|ico|btn|asset|unsplash|pexels|shutterstock|istock|px|dpi|jpe?g|png)$/;
/** At the end of a name, these tell the file from its like. Elsewhere they are words, as in "Big Ben". */
const VERSION = /( (small|medium|large|big|full|copy|final|new|old|web|background|button))+$/;
/** Alone, these tell where a picture is used or how it was made, and not what it shows. */
const ONLY_A_SLOT =
  /^((logo|banner|hero|header|footer|cover|slide|avatar|user|profile|prod(uct)?|item|main|top|fig(ure)?|screen|shot|small|medium|large|big|full|crop|copy|final|new|old|sample|test|blank|pixel|background|button|file|download|upload|web) ?)+$/i;

const figureAround = closestFact(({ tag }) => tag === 'figure');

function captionOffer(image: PageElement): Offer | undefined {
  const figure = figureAround(image);
  const isAlone = figure?.descendants.filter(({ tag }) => tag === image.tag).length === 1;
  const caption = [...(isAlone ? figure.childElements : []), ...neighboursOf(image).slice(-1)].find(
    (node): node is PageElement =>
      'order' in node && (node.tag === 'figcaption' ? isAlone : /caption/.test(node.attribute('class') ?? '')),
  );
  // A long caption starts with what the picture shows.
  const text = caption && leadingTextOf(caption, 300);
  return offer(image, text && text.length > 150 ? /^.{20,150}?[.。](?= |$)/.exec(text)?.[0] : text, 'its caption');
}

export function fileOffer(element: PageElement, image = element): Offer | undefined {
  const file = fileNameOf(image.attribute('data-src') ?? image.attribute('src') ?? image.attribute('data'));
  const phrase = phraseOf(decoded(file).replace(/\.\w+$/, ''), FILE_NOISE)?.replace(VERSION, '') ?? '';
  if (!ONLY_A_SLOT.test(phrase)) return offer(element, phrase, 'its file name');
  const site = /logo/i.test(phrase) ? image.page.document.querySelector('meta[property="og:site_name"]') : null;
  return offer(element, site?.getAttribute('content'), 'the name of the site');
}

/** An image that is all of a control says what the control does. */
function purposeOffer(image: PageElement, control: PageElement): Offer | undefined {
  const found = addresseeOffer(control) ?? iconOffer(control) ?? destinationOffer(control);
  return found && offer(image, found.text, found.origin);
}

export function imageOffer(image: PageElement): Offer | undefined {
  const around = controlAround(image);
  const control = around && !/\S/.test(leadingTextOf(around, 20)) ? around : undefined;
  return (
    describedOffer(image, control) ??
    tooltipOffer(image) ??
    captionOffer(image) ??
    (control && purposeOffer(image, control)) ??
    (image.has('src') ? undefined : iconOffer(image)) ??
    fileOffer(image) ??
    (control && addressOffer(control))
  );
}

export const suggestImageName = (image: PageElement): Fix | undefined => suggestName(image, imageOffer(image));

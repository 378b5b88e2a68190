import { type Message, msg } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { pageFact } from '../../page/facts.js';
import { languageOf } from '../../page/language.js';
import { renderedTextOf } from '../../page/text.js';
import { type Fix, setAttribute, suggest } from '../fixes.js';
import { problemWith } from '../images/fillers.js';
import { idFor } from '../new-ids.js';
import { quote } from '../phrases.js';
import { ask } from '../rule.js';

/** A name that the page has to offer for an element. */
export interface Offer {
  text: string;
  /** Where it comes from, to follow the word "from": 'its caption'. */
  origin: Message;
  /** The text can be seen next to the element already. */
  isInView?: boolean;
}

export const inView = (found: Offer | undefined): Offer | undefined => found && { ...found, isInView: true };

const LONGEST = 200;

/** Nothing for a text that would say nothing. */
export function offer(element: PageElement, given: string | null | undefined, origin: Message): Offer | undefined {
  const text = (given ?? '')
    .slice(0, LONGEST * 4)
    .replace(/[\s\p{Cc}\p{Co}\u200b\u202a-\u202e\u2066-\u2069]+/gu, ' ')
    .replace(/^[ *]+|[ :：*]+$/g, '');
  const isTemplate = /\{\{|\$\{|<%|<\/?[a-z]+[ >]/.test(text);
  if (!/\p{L}/u.test(text) || text.length > LONGEST || isTemplate) return undefined;
  // A control may well be called "Image".
  const isPicture = element.role === 'img' || element.tag === 'img' || element.tag === 'object';
  return (isPicture && problemWith(element, text)) || /^(undefined|null)$/.test(text) ? undefined : { text, origin };
}

const sampleOf = pageFact(({ document }) => renderedTextOf(document.body).slice(0, 3000));

/** The language that is declared for an element, or else the one that the page is found to be in. */
export function spokenLanguageOf(element: PageElement): string {
  const declared = languageOf(element);
  if (declared || !element.page.inquiries.topics.includes('language')) return declared;
  return ask(element, 'language', { text: sampleOf(element.page), declared: 'en' })?.language ?? '';
}

/** Words of ours, or of the page's code, suit only a page in English. */
export function englishOffer(element: PageElement, text: string | undefined, origin: Message): Offer | undefined {
  return text && spokenLanguageOf(element) === 'en' ? offer(element, text, origin) : undefined;
}

function namingAttributeOf(element: PageElement): string {
  if (element.attribute('aria-label')) return 'aria-label';
  if (/^(img|area)$/.test(element.tag) || element.inputType === 'image') return 'alt';
  return /^i?frame$/.test(element.tag) ? 'title' : 'aria-label';
}

export function suggestName(element: PageElement, found: Offer | undefined): Fix | undefined {
  if (!found) return undefined;
  const attribute = namingAttributeOf(element);
  const value = quote(found.text);
  return suggest(
    element.has(attribute)
      ? msg`Set ${attribute}=${value}, from ${found.origin}.`
      : msg`Add ${attribute}=${value}, from ${found.origin}.`,
    setAttribute(element, attribute, found.text),
  );
}

/** A reference keeps the name in step with the text, and with its translations. */
export function suggestReference(element: PageElement, label: PageElement, text: string): Fix | undefined {
  const target = label.tree === element.tree && idFor(label, text, 'label');
  if (!target) return suggestName(element, offer(element, text, 'its text'));
  return suggest(
    msg`Point aria-labelledby at the text ${quote(text)}.`,
    ...target.edits,
    setAttribute(element, 'aria-labelledby', target.id),
  );
}

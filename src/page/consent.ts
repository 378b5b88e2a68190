import type { PageElement } from './element.js';
import { isOutOfFlow } from './layout/position.js';

const ABOUT_CONSENT =
  /cookie|consent|gdpr|privacy|tracking|datenschutz|einwillig|confidentialit|privacidad|クッキー|同意/i;
/** In characters. A box with more text is a part of the page, and no request. */
const LONGEST_REQUEST = 5000;
const LEVELS_AROUND = 2;

/** Whether some text is that of a request to allow cookies or tracking. */
export const isAboutConsent = (text: string): boolean => ABOUT_CONSENT.test(text);

/** Whether an element is, or lies in, a dialog or a banner that asks for consent. Any answer to that is a person's to give. */
export function isInConsentRequest(element: PageElement): boolean {
  let level = 0;
  for (let box: PageElement | null = element; box && !/^(body|main)$/.test(box.tag); box = box.parent) {
    const text = box.dom.textContent;
    if (text.length > LONGEST_REQUEST) return false;
    if (/cookie|consent|gdpr/i.test(`${box.attribute('id')} ${box.attribute('class')}`)) return true;
    const isLayer = box.role === 'dialog' || box.role === 'alertdialog' || isOutOfFlow(box);
    if (isLayer && isAboutConsent(`${box.attribute('aria-label')} ${text}`)) return true;
    if (level++ <= LEVELS_AROUND && /cookie|consent/i.test(text)) return true;
  }
  return false;
}

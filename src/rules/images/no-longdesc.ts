import { type Message, msg } from '../../messages/message.js';
import { controlAround } from '../../page/accessibility-tree.js';
import { insert, removeAttribute, safeFix, suggest } from '../fixes.js';
import { englishOffer } from '../offers/offer.js';
import { quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { fileNameOf, imageFile } from './addresses.js';

function problemWith(value: string): Message {
  if (!value) return 'The longdesc attribute is empty.';
  if (imageFile.test(fileNameOf(value)))
    return msg`The longdesc ${quote(value)} leads to another image, and not to text.`;
  if (/\s/.test(value) && !/\.\w{3,4}(#\S*)?$/.test(value)) {
    return msg`The longdesc ${quote(value)} is not an address, so its words are never read out.`;
  }
  return msg`The longdesc ${quote(value)} is out of most people’s reach, as the attribute is obsolete.`;
}

export const noLongdesc = defineRule({
  id: 'no-longdesc',
  summary: 'Long descriptions do not rely on longdesc',
  why: 'The attribute is obsolete, and most browsers offer no way to follow it.',
  recommended: true,
  examples: {
    passed: '<img src="sales.png" alt="Sales by month"> <a href="sales.html">Sales as a table</a>',
    failed: '<img src="sales.png" alt="Sales by month" longdesc="sales.html">',
  },

  targets: (page) =>
    page.withAttribute('longdesc').filter((each) => /^(img|i?frame)$/.test(each.tag) && each.isExposed),
  check: (image) =>
    fail(
      msg`${problemWith(image.attribute('longdesc')?.trim() ?? '')} Remove it, and put any description in the page or behind an ordinary link.`,
    ),
  fix(image) {
    const href = image.attribute('longdesc')?.trim();
    const removal = removeAttribute(image, 'longdesc');
    if (!href) return safeFix('Remove the empty longdesc.', removal);
    const isPage = !/\s/.test(href) && !imageFile.test(fileNameOf(href)) && /^(https?:|[^:]*$)/i.test(href);
    const label =
      isPage && !controlAround(image) && englishOffer(image, `Description of ${image.name || 'the image'}`, '');
    if (!label) return undefined;
    const link = insert(image, 'after', { tag: 'a', attributes: { href }, text: label.text });
    return suggest('Put an ordinary link in place of longdesc.', removal, link);
  },
});

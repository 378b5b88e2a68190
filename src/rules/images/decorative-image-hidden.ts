import { msg, sentences } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { globalAttributeOn } from '../../page/role.js';
import { isBlank } from '../../page/strings.js';
import { removeAttribute, suggest } from '../fixes.js';
import { offer, suggestName } from '../offers/offer.js';
import { defineRule, fail } from '../rule.js';

function isMarkedDecorative(image: PageElement): boolean {
  return image.explicitRole ? image.explicitRole === 'none' : image.tag === 'img' && image.attribute('alt') === '';
}

export const decorativeImageHidden = defineRule({
  id: 'decorative-image-hidden',
  summary: 'Images marked as decoration stay hidden from screen readers',
  why: 'A title, an ARIA attribute or a tabindex undoes the mark, so the image is either noise or is wrongly marked.',
  criteria: ['1.1.1'],
  techniques: ['H67'],
  act: ['46ca7f'],
  examples: { passed: '<img src="swirl.png" alt="">', failed: '<img src="swirl.png" alt="" title="Swirl">' },

  targets: (page) => page.withTag('img', 'svg:svg').filter((image) => isMarkedDecorative(image) && image.isExposed),
  check(image) {
    const hasTitle = !image.explicitRole && !isBlank(image.attribute('title'));
    const cause = globalAttributeOn(image) ?? (image.isFocusable ? 'tabindex' : hasTitle && 'title');
    if (!cause) return;
    return fail(
      sentences(
        msg`This image is marked as decoration, but its ${cause} attribute has screen readers announce it.`,
        msg`Remove ${cause}, or drop the mark and give the image a real text alternative.`,
      ),
      { data: cause },
    );
  },
  fix(image, { data }) {
    const title = data === 'title' && offer(image, image.attribute('title'), 'its title');
    if (title) return suggestName(image, title);
    return suggest(
      msg`Remove ${data as string}, so that the image stays hidden.`,
      removeAttribute(image, data as string),
    );
  },
});

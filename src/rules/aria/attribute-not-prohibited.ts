import { msg, sentences } from '../../messages/message.js';
import { referencesOf } from '../../page/references.js';
import { leadingTextOf } from '../../page/text.js';
import { quote, startTag } from '../phrases.js';
import { cantTell, defineRule, fail } from '../rule.js';
import { makeLabelCount } from './label-fixes.js';
import { prohibitedOn, reachesUser } from './prohibited-attributes.js';

const brailleAttributes = ['aria-braillelabel', 'aria-brailleroledescription'];

export const attributeNotProhibited = defineRule({
  id: 'aria-attribute-not-prohibited',
  summary: 'Elements that can’t be named have no ARIA label',
  why: 'Most screen readers ignore a label on a plain <div>, <span> or <p>, so what it says is lost.',
  criteria: ['4.1.2'],
  techniques: ['ARIA5'],
  act: ['kb1m8s'],
  examples: {
    passed: '<span role="img" aria-label="Four stars">★★★★</span>',
    failed: '<span aria-label="Four stars">★★★★</span>',
    cantTell: '<ul role="none" aria-braillelabel="kit"><li>Tent</li></ul>',
  },

  targets: (page) => page.withAria,
  check(element) {
    const prohibited = prohibitedOn(element).filter((name) => element.aria(name) && !reachesUser(element, name));
    // As on the panel of an accordion or a pop-up: the label and the content are both on the page, so nothing may be lost.
    const isLabelShown = referencesOf(element, 'aria-labelledby').every(
      (label) => label.isExposed || label.isAriaTrue('aria-expanded'),
    );
    if (
      prohibited.join() === 'aria-labelledby' &&
      isLabelShown &&
      element.childElements.some(({ isExposed }) => isExposed) &&
      leadingTextOf(element, 20)
    ) {
      return cantTell(
        msg`Most screen readers ignore aria-labelledby on ${startTag(element)}. Does its content make sense without that label? If not, add role="group".`,
        { key: 'aria-labelledby', pattern: `${element.attribute('class')}` },
      );
    }
    if (prohibited.length > 0) {
      return prohibited.map((name) =>
        fail(
          sentences(
            msg`${name} is not allowed on ${startTag(element)}, and most screen readers ignore it there.`,
            'Add a role that fits, such as "group" or "img", or put the words in the text.',
          ),
          { key: name },
        ),
      );
    }
    // These are global only from WAI-ARIA 1.3 on, so browsers differ on whether they cancel a presentational role.
    const braille = brailleAttributes.find((name) => element.aria(name));
    if (!braille || element.explicitRole !== 'none' || element.isFocusable || !element.isExposed) return;
    return cantTell(
      sentences(
        msg`${startTag(element)} has ${braille}=${quote(element.aria(braille))}, which is lost in a browser that keeps that role.`,
        'Do braille readers need it? If so, remove the role, and otherwise the attribute.',
      ),
      { key: element.aria(braille) },
    );
  },
  fix: makeLabelCount,
});

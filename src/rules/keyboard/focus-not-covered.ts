import { msg, sentences } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { boxOf, heightOf, viewportOf } from '../../page/layout/box.js';
import { addRule, suggest } from '../fixes.js';
import { named } from '../phrases.js';
import { defineRule, fail, judging } from '../rule.js';

/** In pixels: room for a focus outline. */
const MARGIN = 8;

export const focusNotCovered = defineRule({
  id: 'focus-not-covered',
  summary: 'What has focus is not wholly covered',
  why: 'When focus slides under a sticky bar, someone who uses a keyboard no longer sees where they are.',
  criteria: ['2.4.11'],
  techniques: ['C43', 'F110'],
  needs: ['keyboard'],
  examples: {
    passed: '<p style="position: sticky; top: 0; height: 6em; background: #eee">Offers</p>\n<a href="/fares">Fares</a>',
    failed:
      '<p style="position: fixed; inset: 0 0 auto; margin: 0; height: 6em; background: #eee">Offers</p>\n<a href="/fares">Fares</a>',
  },

  ...judging('coveredFocus', (_, { cover, key }) =>
    fail(
      sentences(
        msg`When ${key} brings focus here, the ${cover.paint.position} ${named(cover)} hides all of it.`,
        'Leave room for that box: set scroll-padding on <html> to its height, and pad the page as much.',
      ),
      { data: cover },
    ),
  ),
  fix({ page }, { data }) {
    const [box, screen] = [boxOf(data as PageElement), viewportOf(page)];
    // No scrolling gets clear of a box that fills most of the window.
    if (!page.html || heightOf(box) > heightOf(screen) / 2) return;
    const side = box.top - screen.top < screen.bottom - box.bottom ? 'top' : 'bottom';
    const room = `${Math.ceil(heightOf(box)) + MARGIN}px`;
    return suggest(
      side === 'top'
        ? msg`Keep ${room} clear at the top when focus scrolls the page.`
        : msg`Keep ${room} clear at the bottom when focus scrolls the page.`,
      addRule({ element: page.html }, 'html', { [`scroll-padding-${side}`]: room }),
    );
  },
});

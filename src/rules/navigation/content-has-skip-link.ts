import { msg } from '../../messages/message.js';
import { languageOf } from '../../page/language.js';
import { elementWithId } from '../../page/references.js';
import { insert, setAttribute, suggest } from '../fixes.js';
import { cantTell, defineRule, fail } from '../rule.js';
import { MENU, siteWith } from './examples.js';
import { blocksOf, describeBlock, leadsToOwnContent } from './repeated-content.js';
import { hasSkipLink, jumpsOf, labelled, scriptedControlOf } from './ways-past.js';

const CONTENT = '<main id="rules">Pool rules</main>';

export const contentHasSkipLink = defineRule({
  id: 'content-has-skip-link',
  summary: 'A link leads past a repeated block, to the content',
  why: 'Headings and landmarks help only screen reader users. Others who use a keyboard need a link to skip the menus.',
  techniques: ['G1'],
  act: ['ye5d6e'],
  needs: ['links'],
  scope: 'page',
  examples: {
    passed: siteWith(CONTENT, `<a href="#rules">Skip to content</a>${MENU}`),
    failed: siteWith(CONTENT),
    cantTell: siteWith(CONTENT, `<button onclick="skip()">Skip</button>${MENU}`),
  },

  targets: (page) => page.withTag('body'),
  check({ page }) {
    const [block] = blocksOf(page);
    if (!block || hasSkipLink(page)) return;
    const wayOut =
      'start the page with a link to the id of the content, such as <a href="#content">Skip to content</a>.';
    // A link that is hidden now may be shown on focus, or by a script.
    const control = jumpsOf(page).find(({ target }) => leadsToOwnContent(target))?.link ?? scriptedControlOf(page);
    return control
      ? cantTell(
          msg`${describeBlock(block)}. Does ${labelled(control)} or another control move focus past it? If not, ${wayOut}`,
        )
      : fail(msg`${describeBlock(block)}, and no link leads past it to this page’s own content. To skip it, ${wayOut}`);
  },
  fix(body) {
    const main = body.page.withRole('main').find(({ isExposed }) => isExposed);
    // The link's words must be in the page's language.
    if (!main || languageOf(body) !== 'en') return;
    const id = main.attribute('id') || 'main-content';
    if ((elementWithId(main, id) ?? main) !== main) return;
    return suggest(
      'Start the page with a link to its content.',
      insert(body, 'start', { tag: 'a', attributes: { href: `#${id}` }, text: 'Skip to content' }),
      ...(main.attribute('id') ? [] : [setAttribute(main, 'id', id)]),
    );
  },
});

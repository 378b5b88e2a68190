import { msg, sentences } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import type { Page } from '../../page/page.js';
import { MAY_BE_PROBED } from '../../page/probing.js';
import { flatten } from '../../page/strings.js';
import { ownTextsOf } from '../../page/text.js';
import { isShown } from '../../page/visibility.js';
import { cantTell, defineRule, fail, type Verdict } from '../rule.js';
import { type Block, blocksOf, describeBlock, followsRepeats, linkAround } from './repeated-content.js';
import {
  canBeSeen,
  hasLandmark,
  hasSkipLink,
  isCollapsible,
  jumpsOf,
  labelled,
  landmarkAround,
  ownHeadingsOf,
  possibleToggleOf,
} from './ways-past.js';

// With fewer links than this before the content, tabbing through them is no burden.
const LEAST_LINKS = 5;
const LEAST_CONTENT = 80;

function leadsWithinPage(link: PageElement): boolean {
  const { hash, href } = link.dom as HTMLAnchorElement;
  return Boolean(hash) && href.split('#')[0] === link.page.document.URL.split('#')[0];
}

function judgeRepeats(page: Page, block: Block): Verdict | undefined {
  if (hasLandmark(page) || hasSkipLink(page) || ownHeadingsOf(page).some(canBeSeen)) return;

  // These fall short of the ACT rules, and may still get a user to the content.
  const candidate =
    page.withRole('heading', 'main').find((element) => element.isExposed && followsRepeats(element)) ??
    jumpsOf(page)[0]?.link ??
    possibleToggleOf(block);
  const start = describeBlock(block);
  if (candidate)
    return cantTell(
      msg`${start}. Does ${labelled(candidate)} or anything else let people skip or hide it? If not, wrap the content in <main>, start it with a heading, and link to it from the top of the page.`,
    );
  // Plain text may be the page's own opening, which another page quotes.
  const isPlain = block.passages.every(({ pieces }) =>
    pieces.every(({ element }) => !linkAround(element) && !landmarkAround(element)),
  );
  return isPlain
    ? cantTell(
        msg`${start}. Is it a fixed part of the site’s pages? If so, wrap the content in <main>, start it with a heading, and link to it from the top of the page.`,
      )
    : fail(
        msg`${start}, and no heading, landmark, link or button gets people past it. Wrap the content in <main>, start it with a heading, and link to it from the top of the page.`,
      );
}

export const bypassBlocks = defineRule({
  id: 'bypass-blocks',
  summary: 'Repeated blocks of links can be skipped',
  why: 'Without a way past the site’s navigation, keyboard and screen reader users go through all of it on every page.',
  criteria: ['2.4.1'],
  techniques: ['G1', 'H69', 'ARIA11'],
  act: ['cf77f2'],
  uses: ['links'],
  scope: 'page',
  examples: {
    passed: '<nav><a href="/">Home</a></nav><main><h1>Pool rules</h1></main>',
    cantTell: `<html lang="en"><div>${'<a href="/shop">Shop</a> '.repeat(5)}</div><p>${'Please shower before you swim. '.repeat(3)}</p></html>`,
  },

  targets: (page) => page.withTag('body'),
  check({ page }) {
    const blocks = MAY_BE_PROBED ? blocksOf(page).filter(({ isSizeable }) => isSizeable) : [];
    if (MAY_BE_PROBED && blocks.length > 0) {
      const block = blocks.find((each) => !isCollapsible(each));
      return block && judgeRepeats(page, block);
    }
    if (page.withRole('main', 'heading', 'navigation').some((element) => element.isExposed)) return;
    const content = page.elements.find(
      (element) =>
        ownTextsOf(element).reduce((length, { text }) => length + flatten(text).length, 0) >= LEAST_CONTENT &&
        isShown(element) &&
        !linkAround(element),
    );
    const leading = page.withRole('link').filter((link) => content && link.order < content.order && link.isTabStop);
    if (leading.length < LEAST_LINKS || leading.some((link) => link.tag === 'a' && leadsWithinPage(link))) return;
    // Whether the links are repeated can't be known from one page.
    return cantTell(
      sentences(
        msg`${leading.length} links come before the content, with no heading, landmark or skip link to get past them.`,
        'Are they repeated on other pages? If so, wrap the content in <main> and link to it from the top.',
      ),
    );
  },
});

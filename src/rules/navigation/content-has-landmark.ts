import { msg, sentences } from '../../messages/message.js';
import { markMain } from '../landmarks/landmark-fixes.js';
import { defineRule, fail } from '../rule.js';
import { siteWith } from './examples.js';
import { blocksOf, describeBlock } from './repeated-content.js';
import { hasLandmark } from './ways-past.js';

export const contentHasLandmark = defineRule({
  id: 'content-has-landmark',
  summary: 'The content after a repeated block is in a landmark',
  why: 'A screen reader can jump to a landmark, past the menus that every page starts with.',
  techniques: ['ARIA11'],
  act: ['b40fd1'],
  needs: ['links'],
  scope: 'page',
  examples: { passed: siteWith('<main>Pool rules</main>'), failed: siteWith('<div>Pool rules</div>') },

  targets: (page) => page.withTag('body'),
  check({ page }) {
    const [block] = blocksOf(page);
    if (!block || hasLandmark(page)) return;
    return fail(
      sentences(
        msg`${describeBlock(block)}, and no landmark after it holds this page’s own content.`,
        'Wrap the content in <main>, and leave the block outside that.',
      ),
    );
  },
  fix: markMain,
});

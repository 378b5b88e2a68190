import { msg, sentences } from '../../messages/message.js';
import { cantTell, defineRule, fail } from '../rule.js';
import { MENU, siteWith } from './examples.js';
import { blocksOf, describeBlock } from './repeated-content.js';
import { isCollapsible, labelled, possibleToggleOf } from './ways-past.js';

const CONTENT = '<main>Please shower before you swim.</main>';

export const repeatedBlockCollapsible = defineRule({
  id: 'repeated-block-collapsible',
  summary: 'Repeated blocks before the content can be collapsed',
  why: 'A menu that can be closed is out of the way for everyone, whatever they browse with.',
  techniques: ['SCR28'],
  act: ['3e12e1'],
  needs: ['links'],
  scope: 'page',
  examples: {
    passed: siteWith(CONTENT, `<details open><summary>Menu</summary>${MENU}</details>`),
    failed: siteWith(CONTENT),
    cantTell: siteWith(CONTENT, `<button onclick="toggle()">Menu</button>${MENU}`),
  },

  targets: (page) => page.withTag('body'),
  check({ page }) {
    const block = blocksOf(page).find((each) => !isCollapsible(each));
    if (!block) return;
    const wayOut = 'put it in <details>, or add a button with aria-expanded and aria-controls that hides it.';
    const control = possibleToggleOf(block);
    return control
      ? cantTell(
          sentences(
            msg`${describeBlock(block)}.`,
            msg`Does ${labelled(control)} or another control hide all of it, from screen readers too?`,
            msg`If not, ${wayOut}`,
          ),
        )
      : fail(msg`${describeBlock(block)}, and no control hides all of it. To let people close it, ${wayOut}`);
  },
});

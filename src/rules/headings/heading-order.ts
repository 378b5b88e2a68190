import { msg, sentences } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { closestFact, pageFact } from '../../page/facts.js';
import { setAttribute, suggest } from '../fixes.js';
import { quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { headingsOf, levelOf } from './outline.js';

const dialogAround = closestFact(({ role }) => role === 'dialog' || role === 'alertdialog');

/** The heading before each. A dialog has an outline of its own. */
const predecessorsOn = pageFact((page) => {
  const predecessors = new Map<PageElement, PageElement | undefined>();
  const latest = new Map<PageElement | null, PageElement>();
  for (const heading of headingsOf(page)) {
    predecessors.set(heading, latest.get(dialogAround(heading)));
    latest.set(dialogAround(heading), heading);
  }
  return predecessors;
});

export const headingOrder = defineRule({
  id: 'heading-order',
  summary: 'Headings go down one level at a time',
  why: 'A gap in the levels makes screen reader users think that they have missed a section.',
  techniques: ['G141'],
  examples: { passed: '<h1>Ferries</h1><h2>Fares</h2>', failed: '<h1>Ferries</h1><h3>Fares</h3>' },

  targets: headingsOf,
  check(heading) {
    const before = predecessorsOn(heading.page).get(heading);
    if (!before || levelOf(heading) <= levelOf(before) + 1) return;
    return fail(
      sentences(
        msg`This heading has level ${levelOf(heading)}, but the one before it, ${quote(before.name)}, has level ${levelOf(before)}.`,
        msg`Give it level ${levelOf(before) + 1}, and set its size with CSS.`,
      ),
    );
  },
  fix(heading) {
    const level = levelOf(predecessorsOn(heading.page).get(heading) as PageElement) + 1;
    const rest = headingsOf(heading.page).filter(
      (each) => each.order >= heading.order && dialogAround(each) === dialogAround(heading),
    );
    // Its peers and their subheadings move with it, or they would all fall under it.
    const end = rest.findIndex((each) => levelOf(each) < levelOf(heading));
    const edits = rest
      .slice(0, end < 0 ? undefined : end)
      .map((each) => setAttribute(each, 'aria-level', `${levelOf(each) - levelOf(heading) + level}`));
    return suggest(msg`Raise it to level ${level}, with its peers. aria-level leaves their look as it is.`, ...edits);
  },
});

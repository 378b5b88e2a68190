import { msg, sentences } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { closestFact, pageFact } from '../../page/facts.js';
import { leadingTextOf } from '../../page/text.js';
import { nameAfterHeading } from '../headings/name-after-heading.js';
import { headingsOf } from '../headings/outline.js';
import { named, quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { landmarksOf } from './landmarks.js';

const scopeAround = closestFact(({ role }) => /^(alertdialog|application|dialog|document)$/.test(role ?? ''));

/** For each landmark, the first with the same role and name. */
const namesakesOn = pageFact((page) => {
  const firsts = new Map<string, PageElement>();
  const namesakes = new Map<PageElement, PageElement>();
  for (const landmark of landmarksOf(page)) {
    const key = `${scopeAround(landmark)?.id} ${landmark.role} ${landmark.name.toLowerCase()}`;
    const first = firsts.get(key);
    if (first) namesakes.set(landmark, first);
    else firsts.set(key, landmark);
  }
  return namesakes;
});

export const landmarkDistinct = defineRule({
  id: 'landmark-distinct',
  summary: 'Landmarks of one kind can be told apart',
  why: 'A screen reader lists landmarks by their kind and name, so two that share both look the same.',
  techniques: ['ARIA11', 'ARIA13'],
  examples: {
    passed: '<nav aria-label="Site"><a href="/">Home</a></nav><nav aria-label="Legal"><a href="/terms">Terms</a></nav>',
    failed: '<nav><a href="/">Home</a></nav><nav><a href="/terms">Terms</a></nav>',
  },

  targets: (page) => [...namesakesOn(page).keys()],
  check(landmark) {
    const { role, name } = landmark;
    const first = namesakesOn(landmark.page).get(landmark) as PageElement;
    if (/^(banner|contentinfo|main)$/.test(role ?? '')) {
      return fail(
        msg`An earlier ${named(first)} is a ${role} landmark too, and a page should have one. Merge them, or make one a <div>.`,
      );
    }
    // A copy, such as page links above and below a table, rightly has the same name.
    if (leadingTextOf(landmark, 500) === leadingTextOf(first, 500)) return;
    return fail(
      sentences(
        msg`This ${role} landmark and an earlier ${named(first)} ${name ? msg`are both named ${quote(name)}` : 'have no name'}.`,
        'Give each an aria-label that says what it holds.',
      ),
      { pattern: `${first.id}` },
    );
  },
  fix(landmark) {
    if (landmark.hasName || /^(banner|contentinfo|main)$/.test(landmark.role ?? '')) return;
    // One heading of several names only its own part.
    const [heading, other] = headingsOf(landmark.page).filter((each) => landmark.contains(each));
    return heading && !other ? nameAfterHeading(landmark, heading) : undefined;
  },
});

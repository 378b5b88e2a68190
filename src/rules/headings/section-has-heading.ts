import { msg } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { pageFact } from '../../page/facts.js';
import { leadingTextOf } from '../../page/text.js';
import { defineRule, fail } from '../rule.js';
import { headingsOf } from './outline.js';

const headedOn = pageFact((page) => {
  const headed = new Set<PageElement>();
  for (const heading of headingsOf(page)) {
    for (let around = heading.parent; around && !headed.has(around); around = around.parent) headed.add(around);
  }
  return headed;
});

export const sectionHasHeading = defineRule({
  id: 'section-has-heading',
  summary: 'Sections and articles have a heading',
  why: 'People who skim by headings pass by a part of the page that has none.',
  techniques: ['H69'],
  examples: {
    passed: '<section><h2>Times</h2><p>Boats leave hourly.</p></section>',
    failed: '<section><p>Boats leave hourly.</p></section>',
  },

  targets: (page) =>
    page.elements.filter(
      (element) =>
        element.explicitRole === 'article' || (/^(section|article)$/.test(element.tag) && !element.explicitRole),
    ),
  check(section) {
    if (!section.isExposed || headedOn(section.page).has(section) || section.hasName) return;
    if (leadingTextOf(section, 20) === '') return;
    const kind = section.tag === 'section' ? 'section' : 'article';
    return fail(msg`This ${kind} has no heading. Add one, or use a plain <div> if it is only there for layout.`, {
      pattern: section.attribute('class') ?? undefined,
    });
  },
});

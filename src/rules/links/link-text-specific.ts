import { msg } from '../../messages/message.js';
import { quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { vagueLinksOf } from './vague-names.js';

export const linkTextSpecific = defineRule({
  id: 'link-text-specific',
  summary: 'Links say more than "click here" or "read more"',
  why: 'People skim a page by its links, with their eyes or with a screen reader, and such words tell them nothing.',
  recommended: true,
  examples: {
    passed: '<p>See the <a href="/winter">winter timetable</a>.</p>',
    failed: '<p>For the winter timetable, <a href="/winter">click here</a>.</p>',
  },

  targets: (page) => [...vagueLinksOf(page)].filter((link) => !link.description),
  check: (link) =>
    fail(msg`${quote(link.name)} could lead anywhere. Make the words that name the destination the link.`),
});

import { msg, sentences } from '../../messages/message.js';
import { quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { hasNoPurpose } from './link-context.js';
import { vagueLinksOf } from './vague-names.js';

export const linkPurpose = defineRule({
  id: 'link-purpose',
  summary: 'A vaguely named link has text around it that says where it leads',
  why: 'A screen reader can read out the paragraph, list item or cell of a link. If that says nothing either, the only way to learn where it leads is to follow it.',
  criteria: ['2.4.4'],
  techniques: ['G91', 'G53', 'F63'],
  act: ['5effbb'],
  // 2.4.4 excepts a link that is unclear to everyone, so by default `link-text-specific` only warns.
  recommended: false,
  examples: {
    passed: '<p>The ferry runs all winter. <a href="/winter">Read more</a></p>',
    failed: '<p>The ferry runs all winter.</p><p><a href="/winter">Read more</a></p>',
  },

  // A part of a page may get its context from where it is put.
  targets: (page) => (page.hasStyles ? [...vagueLinksOf(page)].filter(hasNoPurpose) : []),
  check: (link) =>
    fail(
      sentences(
        msg`${quote(link.name)} does not say where this link leads, and no other words share its paragraph, list item or cell.`,
        'Name the destination in the link’s text.',
      ),
    ),
});

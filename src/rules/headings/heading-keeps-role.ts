import { msg } from '../../messages/message.js';
import { tokens } from '../../page/strings.js';
import { removeAttribute, suggest } from '../fixes.js';
import { defineRule, fail } from '../rule.js';
import { headingTags } from './outline.js';

export const headingKeepsRole = defineRule({
  id: 'heading-keeps-role',
  summary: 'Headings do not have role="text"',
  why: 'Safari takes such a heading for plain text, so VoiceOver users can’t jump to it.',
  techniques: ['H42'],
  recommended: true,
  examples: { passed: '<h2><span role="text">Fares</span></h2>', failed: '<h2 role="text">Fares</h2>' },

  targets: (page) => page.withAttribute('role').filter(({ tag }) => headingTags.includes(tag)),
  check(heading) {
    if (tokens(heading.keyword('role'))[0] !== 'text' || !heading.isExposed) return;
    return fail(
      msg`In Safari, role="text" stops this <${heading.tag}> from being a heading. Put the role on a <span> inside it.`,
    );
  },
  fix: (heading) => suggest('Remove the role.', removeAttribute(heading, 'role')),
});

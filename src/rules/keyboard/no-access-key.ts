import { msg } from '../../messages/message.js';
import { isShown } from '../../page/visibility.js';
import { removeAttribute, suggest } from '../fixes.js';
import { quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';

export const noAccessKey = defineRule({
  id: 'no-access-key',
  summary: 'Elements have no access key',
  why: 'Screen readers and browsers use the same keys, some keyboards type letters with them, and few people learn a page’s own.',
  examples: { passed: '<button>Save</button>', failed: '<button accesskey="s">Save</button>' },

  targets: (page) =>
    page.withAttribute('accesskey').filter((element) => element.keyword('accesskey') && isShown(element)),
  check: (element) =>
    fail(
      msg`accesskey=${quote(element.keyword('accesskey'))} may clash with a shortcut of the browser or of a screen reader. Remove it.`,
    ),
  fix: (element) => suggest('Remove the accesskey.', removeAttribute(element, 'accesskey')),
});

import { msg, sentences } from '../../messages/message.js';
import { leadingTextOf } from '../../page/text.js';
import { quote } from '../phrases.js';
import { cantTell, defineRule } from '../rule.js';
import { describeLink, exposedLinksOf, hrefOf } from './destination.js';
import { contextOf, hasNoPurpose } from './link-context.js';

export const linkPurposeClear = defineRule({
  id: 'link-purpose-clear',
  summary: 'Each link, with the text around it, says where it leads',
  why: 'People who use a screen reader or a keyboard pay dearly for each link that they follow in vain.',
  criteria: ['2.4.4'],
  techniques: ['G91', 'G53'],
  act: ['5effbb'],
  isManual: true,
  examples: { passed: '<p>The ferry runs all winter.</p>', cantTell: '<p>In winter: <a href="/winter">Times</a></p>' },

  targets: (page) => exposedLinksOf(page).filter((link) => link.hasName && !hasNoPurpose(link)),
  check(link) {
    const context = contextOf(link);
    const around = link.description || (context ? leadingTextOf(context, 80) : '');
    const href = hrefOf(link);
    const name = quote(link.name);
    const key = `${link.name} ${href}`;
    return cantTell(
      sentences(
        around && around !== link.name
          ? msg`Does ${name}, read with ${quote(around)}, say what ${describeLink(href)} is for?`
          : msg`Does ${name} say what ${describeLink(href)} is for?`,
        'If not, name the destination in its text.',
      ),
      { key, pattern: key },
    );
  },
});

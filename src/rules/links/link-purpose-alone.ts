import { msg, sentences } from '../../messages/message.js';
import { quote } from '../phrases.js';
import { cantTell, defineRule, fail } from '../rule.js';
import { describeLink, exposedLinksOf, hrefOf } from './destination.js';
import { vagueLinksOf } from './vague-names.js';

export const linkPurposeAlone = defineRule({
  id: 'link-purpose-alone',
  summary: 'The name of each link says by itself where it leads',
  why: 'A screen reader can list a page’s links, and the list has none of the text around them.',
  criteria: ['2.4.9'],
  techniques: ['G91', 'F84'],
  act: ['aizyf1'],
  examples: {
    passed: '<p>The ferry runs all winter.</p>',
    failed: '<p>For winter sailings, <a href="/winter">click here</a>.</p>',
    cantTell: '<p>In winter: <a href="/winter">Times</a></p>',
  },

  targets: (page) => exposedLinksOf(page).filter((link) => link.hasName),
  check(link) {
    const name = quote(link.name);
    if (vagueLinksOf(link.page).has(link)) {
      return fail(msg`By itself, ${name} does not say where this link leads. Name the destination in its text.`);
    }
    const href = hrefOf(link);
    const key = `${link.name} ${href}`;
    return cantTell(
      sentences(
        msg`Does ${name}, with nothing around it, say what ${describeLink(href)} is for?`,
        'If not, name the destination in its text.',
      ),
      { key, pattern: key },
    );
  },
});

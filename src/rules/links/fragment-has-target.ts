import { msg, sentences } from '../../messages/message.js';
import { safely, selectAll } from '../../page/dom.js';
import { pageFact } from '../../page/facts.js';
import { setAttribute, suggest } from '../fixes.js';
import { idMeantBy } from '../near-id.js';
import { quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { exposedLinksOf, hrefOf, isDummyAddress } from './destination.js';

const anchorNamesOf = pageFact(
  ({ document }) =>
    new Set(selectAll(document.documentElement, 'a[name]').map((node) => safely(node).getAttribute('name'))),
);

const hasBase = pageFact(({ document }) => document.querySelector('base[href]') !== null);

function decoded(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}

export const fragmentHasTarget = defineRule({
  id: 'fragment-has-target',
  summary: 'Links within the page lead to something',
  why: 'Nothing moves and nothing is announced, so someone who can’t see the page does not know that the link has failed.',
  examples: {
    passed: '<a href="#fares">Fares</a><h2 id="fares">Fares</h2>',
    failed: '<a href="#fares">Fares</a><h2 id="prices">Fares</h2>',
  },

  // Under a base address a fragment leads to another page, and a detached element has no page.
  targets: (page) => (page.hasStyles && !hasBase(page) ? exposedLinksOf(page) : []),
  check(link) {
    const href = hrefOf(link);
    if (!href.startsWith('#') || isDummyAddress(href)) return;
    // HTML §7.4.6.4: only the document's own tree is searched, and "top" needs no target.
    const fragment = href.slice(1).replace(/:~:.*/s, '');
    const { page } = link;
    const exists = (id: string): boolean => page.document.getElementById(id) !== null || anchorNamesOf(page).has(id);
    // A script's router reads such as "#/basket" and "#page=2".
    if (/^(top)?$|^!|[/=?]/i.test(fragment) || exists(fragment) || exists(decoded(fragment))) return;
    const id = quote(decoded(fragment));
    return fail(
      sentences(
        link.tree === page.html?.tree
          ? msg`Nothing in the page has the id ${id}.`
          : msg`Nothing in the page has the id ${id} outside a shadow root.`,
        'Correct the link, or give its target that id.',
      ),
    );
  },
  fix(link) {
    const id = idMeantBy(link, decoded(hrefOf(link).slice(1)));
    return id && link.has('href')
      ? suggest(msg`Link to ${quote(`#${id}`)}.`, setAttribute(link, 'href', `#${id}`))
      : undefined;
  },
});

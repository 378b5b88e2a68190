import { msg, sentences } from '../../messages/message.js';
import { addressOf, plainPath, plainQuery } from '../../page/addresses.js';
import type { PageElement } from '../../page/element.js';
import { pageFact } from '../../page/facts.js';
import { nameKeyOf, setsBy } from '../../page/namesakes.js';
import { linkRoles } from '../../standards/aria-roles.js';
import { quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { judgingSets } from './namesakes.js';
import { describeAll } from './resources.js';

const leadsSomewhere = (link: PageElement): boolean =>
  link.isExposed &&
  addressOf(link) !== null &&
  !/^(#!?$|javascript:|$)/.test(link.keyword('href') || link.keyword('xlink:href'));

const linkSetsOf = pageFact((page) =>
  setsBy(page.withRole(...linkRoles).filter(leadsSomewhere), nameKeyOf).map((set) =>
    set.map((element) => ({ element, place: element })),
  ),
);

/** Without what seldom makes another page of it. */
const plainAddress = (address: URL): string =>
  `${address.host.replace(/^www\./, '')}${plainPath(address)}?${plainQuery(address)}`;

export const linkNameDistinct = defineRule({
  id: 'link-name-distinct',
  summary: 'Links to different addresses have different names',
  why: 'In a screen reader’s list of links, and for someone who says a link’s name to click it, they are all one.',
  examples: {
    passed: '<a href="/fares">More on fares</a> <a href="/times">More on times</a>',
    failed: '<a href="/fares">More</a> <a href="/times">More</a>',
  },

  ...judgingSets(linkSetsOf, (set) => {
    const links = set.map(({ element }) => ({ element, address: addressOf(element) as URL }));
    // A link to a page and a link to a part of it lead to much the same.
    const wholes = new Set(links.flatMap(({ address }) => (address.hash ? [] : plainAddress(address))));
    const byAddress = new Map<string, (typeof links)[number]>();
    for (const link of links) {
      const plain = plainAddress(link.address);
      const key = wholes.has(plain) ? plain : plain + link.address.hash;
      if (!byAddress.has(key)) byAddress.set(key, link);
    }
    if (!links[0] || byAddress.size < 2) return;
    return fail(
      sentences(
        msg`${links.length} links are named ${quote(links[0].element.name)}, and lead to ${describeAll([...byAddress.values()])}.`,
        'Name each after where it leads, if need be with words that only screen readers get.',
      ),
    );
  }),
});

import { msg } from '../../messages/message.js';
import { isText, type PageElement } from '../../page/element.js';
import { pageFact } from '../../page/facts.js';
import { hasLettersOrDigits } from '../../page/strings.js';
import { quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { destinationOf, exposedLinksOf, hrefOf } from './destination.js';

/** Each link that comes straight after another, with no words or tab stop between them, and that other. */
const precedingLinksOf = pageFact((page): Map<PageElement, PageElement> => {
  const links = new Set(exposedLinksOf(page));
  const preceding = new Map<PageElement, PageElement>();
  let last: PageElement | undefined;
  const open = page.all.filter(({ parent }) => !parent).map((holder) => ({ holder, next: 0 }));
  for (let top = open.at(-1); top; top = open.at(-1)) {
    const child = top.holder.children[top.next++];
    if (!child) open.pop();
    else if (isText(child)) last = hasLettersOrDigits(child.text) ? undefined : last;
    else if (links.has(child)) {
      if (last) preceding.set(child, last);
      last = child;
    } else if (child.isRendered) {
      // Items of a list, rows and landmarks each stand by themselves.
      if (child.isTabStop || /^(listitem|row|navigation|main|contentinfo)$/.test(child.role ?? '')) last = undefined;
      open.push({ holder: child, next: 0 });
    }
  }
  return preceding;
});

export const adjacentLinksMerged = defineRule({
  id: 'adjacent-links-merged',
  summary: 'Neighbouring links do not lead to the same place',
  why: 'A picture and its caption that are linked one by one cost two presses of Tab, and are read out as two choices.',
  techniques: ['H2'],
  examples: {
    passed: '<a href="/map"><img src="map.png" alt=""> Route map</a>',
    failed: '<a href="/map"><img src="map.png" alt="Map"></a> <a href="/map">Route map</a>',
  },

  targets: (page) => [...precedingLinksOf(page).keys()],
  check(link) {
    const previous = precedingLinksOf(link.page).get(link) as PageElement;
    const address = destinationOf(link)?.href;
    if (!address || address !== destinationOf(previous)?.href) return;
    if (['target', 'download'].some((name) => link.attribute(name) !== previous.attribute(name))) return;
    return fail(msg`This link and the one just before it both lead to ${quote(hrefOf(link))}. Make them one link.`);
  },
});

import { msg } from '../../messages/message.js';
import { isLinkElement } from '../../page/focus.js';
import { quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { Vocabulary } from '../vocabulary.js';
import { exposedLinksOf, hrefOf, isDummyAddress } from './destination.js';

const topWords = new Vocabulary({
  en: 'top|up',
  es: 'arriba|subir|principio',
  fr: 'haut|remonter',
  de: 'oben|(seiten)?anfang',
  pt: 'topo|cima|subir',
  ja: 'トップ|先頭|上へ|上部',
});

export const linkNotButton = defineRule({
  id: 'link-not-button',
  summary: 'Links lead somewhere, and buttons do things',
  why: 'A screen reader announces a link, so people expect another page. The space bar scrolls instead of pressing it.',
  examples: {
    passed: '<button type="button" onclick="print()">Print</button>',
    failed: '<a href="#" onclick="print()">Print</a>',
  },

  targets: (page) => exposedLinksOf(page).filter(isLinkElement),
  check(link) {
    const href = hrefOf(link);
    if (!isDummyAddress(href) && (href || !link.has('onclick'))) return;
    // HTML §7.4.6.4: an empty fragment is the top of the page.
    if (href === '#' && (topWords.covers(link) ? topWords.findIn(link, link.name) : !link.has('onclick'))) return;
    return fail(
      msg`This link leads nowhere (href=${quote(href)}). Use a <button> for an action, or give it an address.`,
    );
  },
});

import { msg } from '../../messages/message.js';
import { quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { destinationOf, exposedLinksOf, hrefOf } from './destination.js';

// Hosts that no certificate is issued for.
const localHosts =
  /^[^.]*$|\.(localhost|local|test|internal|onion)$|^(127|10|192\.168|172\.(1[6-9]|2\d|3[01]))(\.\d+)+$/;

export const linkSecure = defineRule({
  id: 'link-secure',
  summary: 'Links use HTTPS',
  why: 'A browser may put a security warning before a plain HTTP page, which is one more thing to understand and get past.',
  examples: {
    passed: '<a href="https://example.org/tides">Tides</a>',
    failed: '<a href="http://example.org/tides">Tides</a>',
  },

  targets: (page) => exposedLinksOf(page).filter((link) => /^http:/i.test(hrefOf(link))),
  check(link) {
    const host = destinationOf(link)?.hostname;
    if (!host || localHosts.test(host)) return;
    return fail(msg`This link to ${quote(host)} uses plain HTTP. Use https: if the site has it.`);
  },
});

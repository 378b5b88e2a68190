import { saying, testRule } from '../../../test/harness/rule-table.js';
import { linkDistinguishable } from './link-distinguishable.js';

const sentence = (style, text = 'terms') =>
  `<p>Please read the <a href="/" style="color: #00c; text-decoration: none; ${style}">${text}</a> before you book.</p>`;

testRule(linkDistinguishable, {
  passed: {
    'a bolder font': sentence('font-weight: bold'),
    'a border': sentence('border-bottom: 1px dotted'),
    'a contrast of 3:1 with the text': sentence('color: #06d'),
    'the colour of the text, which is no use of colour': sentence('color: inherit'),
    'a written-out address': sentence('', 'https://example.com'),
    'a list of links':
      '<style>a { color: #00c; text-decoration: none }</style><p><a href="/a">Arrivals</a> | <a href="/d">Departures</a></p>',
  },
  failed: {
    'an underline that can’t be seen': saying(sentence('text-decoration: underline transparent'), '#00c in #000'),
    'an underline on hover alone': `<style>a:hover { text-decoration: underline !important }</style>${sentence('')}`,
  },
});

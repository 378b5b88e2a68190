import { shadow } from '../../../test/harness/markup.js';
import { testProbedRule } from '../../../test/harness/probed-table.js';
import { saying, testRule } from '../../../test/harness/rule-table.js';
import { iconContrast } from './icon-contrast.js';

const ARROW = '<path d="M10 2h4v9h5l-7 7-7-7h5z"/>';
const svg = (attributes, shapes = ARROW) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="24" height="24" ${attributes}>${shapes}</svg>`;
const file = (colour) => `data:image/svg+xml,${encodeURIComponent(svg(`fill="${colour}"`))}`;
const button = (content, style = '', attributes = 'aria-label="Download"') =>
  `<button ${attributes} style="border: 0; background: #fff; padding: 8px; ${style}">${content}</button>`;
const FAINT = svg('fill="#ccc"');
const sprite = (shapes, colour) =>
  `<svg hidden><symbol id="s">${shapes}</symbol></svg>${button(svg('fill="currentColor"', '<use href="#s"/>'), `color: ${colour}`)}`;
const bars = (colour) =>
  button(`<i style="display: block; width: 20px; height: 2px; margin: 3px; background: ${colour}"></i>`.repeat(3));
const masked = (colour) =>
  button(
    `<i style="display: block; width: 24px; height: 24px; background: ${colour}; mask: url('${file('#000')}')"></i>`,
  );

testRule(iconContrast, {
  passed: {
    'a dark icon': button(svg('fill="#767676"')),
    'a faint icon beside words': button(`${FAINT} Download`),
    'a faint icon beside generated words': `<style>button::after { content: "Download" }</style>${button(FAINT)}`,
    'a label in view': `<span id="l">Download</span>${button(FAINT, '', 'aria-labelledby="l"')}`,
    'a link that another repeats in words': `<a href="/fares" aria-label="Fares">${FAINT}</a> <a href="/fares">Fares</a>`,
    'a disabled button': button(FAINT, '', 'aria-label="Download" disabled'),
    'a pale fill in a dark stroke': button(svg('fill="#eee" stroke="#333"')),
    'a dark part beside a pale one': button(
      svg('fill="#eee"', `<circle r="12" cx="12" cy="12"/><g fill="#333">${ARROW}</g>`),
    ),
    'a white icon on a dark button': button(svg('fill="#fff"'), 'background: #123'),
    'a white icon over a dark sibling': `<div style="position: absolute; width: 99px; height: 99px; background: #123"></div>${button(svg('fill="#fff"'), 'position: relative; background: none')}`,
    'a white icon on a dark pseudo-element': `<style>button::before { content: ""; position: absolute; inset: 0; background: #123 }</style>${button(svg('fill="#fff" style="position: relative"'), 'position: relative')}`,
    'a white icon on a picture': `<div style="background: url('${file('#000')}')">${button(svg('fill="#fff"'), 'background: none')}</div>`,
    'an icon with a shadow': button(svg('fill="#fff" style="filter: drop-shadow(0 0 1px #000)"')),
    'a sample of a colour': button(svg('fill="#ff0"', '<circle r="12" cx="12" cy="12"/>')),
    'an icon that shows only on hover': button(FAINT, 'opacity: 0'),
    'an emoji': button('🔔', 'color: #ccc'),
    'a sprite with a dark colour of its own': sprite(`<g fill="#333">${ARROW}</g>`, '#ccc'),
    'a sprite that takes a dark colour': sprite(ARROW, '#333'),
    'dark bars': bars('#333'),
    'a dark mask': masked('#333'),
  },
  failed: {
    'a fill': saying(button(FAINT), '1.6:1 (#ccc on #fff)'),
    'a stroke': button(svg('fill="none" stroke="currentColor"'), 'color: #ccc'),
    'a dark icon made faint by opacity': saying(button(svg('style="opacity: 0.2"')), '#ccc on #fff'),
    'a white icon on a pale button': button(svg('fill="#fff"'), 'background: #9cf'),
    'a dark icon on a dark page': `<style>:root { color-scheme: dark }</style>${button(svg('fill="#333"'), 'background: none')}`,
    'in a strong border': button(FAINT, 'border: 2px solid #000'),
    'a link with words for screen readers alone': `<a href="/cart">${FAINT}<span style="position: absolute; width: 1px; height: 1px; overflow: hidden; clip: rect(0 0 0 0)">Basket</span></a>`,
    'words of no size': button(`${FAINT}Download`, 'font-size: 0', ''),
    'a title in the graphic': button(svg('fill="#ccc"', `<title>Download</title>${ARROW}`), '', ''),
    'a sprite': sprite(ARROW, '#ccc'),
    'a sprite with a stroke': sprite(`<g fill="none" stroke="currentColor">${ARROW}</g>`, '#ccc'),
    'an icon font': `<style>i::before { content: "\\f019" }</style>${button('<i></i>', 'color: #ccc')}`,
    'a ligature': button(`<span style="font-family: 'Material Icons'">download</span>`, 'color: #ccc'),
    bars: bars('#ccc'),
    'a mask': saying(masked('#ccc'), '#ccc on #fff'),
    'in a shadow root': button(`<span>${shadow(FAINT)}</span>`),
  },
  cantTell: {
    'a brand’s mark in its colour': `<a href="https://example.com" aria-label="WhatsApp">${svg('fill="#25d366"')}</a>`,
    'a class that says disabled': button(FAINT, '', 'aria-label="Next" class="is-disabled"'),
  },
});

const image = (colour, style = '') => button(`<img alt="" src="${file(colour)}" style="${style}">`);
const background = (colour) =>
  button('', `width: 40px; height: 40px; background: #fff url('${file(colour)}') center no-repeat`);

testProbedRule(
  iconContrast,
  {
    passed: {
      'a dark file': image('#767676'),
      'a dark background image': background('#333'),
      'a pale file that a filter darkens': image('#ccc', 'filter: invert(1)'),
      'a file that is missing': button('<img alt="" src="missing.svg" width="24" height="24">'),
    },
    failed: {
      'a pale file': image('#ccc'),
      'a dark file made faint by opacity': image('#000', 'opacity: 0.2'),
      'a pale background image': background('#ccc'),
    },
  },
  { title: 'icon-contrast, in image files' },
);

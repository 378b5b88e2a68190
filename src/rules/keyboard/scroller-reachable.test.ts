import { saying, testRule } from '../../../test/harness/rule-table.js';
import { scrollerReachable } from './scroller-reachable.js';

const box = (content, attributes = '') => `<div style="height: 40px; overflow: auto" ${attributes}>${content}</div>`;
const LINES = 'Tide<br>'.repeat(9);

const list = (attributes = '') =>
  `<div id="list" role="listbox" ${attributes} style="height: 20px; overflow: auto"><p id="first" role="option">Oban</p><p role="option">Mull</p></div>`;

testRule(scrollerReachable, {
  passed: {
    'a list whose active item a field names': `<input aria-activedescendant="first">${list()}`,
    'a list that a search field controls': `<input type="search" aria-controls="list">${list()}`,
    'a scroller inside a list that takes focus':
      '<div role="listbox" tabindex="0" aria-activedescendant="a"><div style="height: 20px; overflow: auto"><p id="a" role="option">Oban</p><p role="option">Mull</p></div></div>',
    'an editor that takes its keys in a hidden field': `<div><div style="height: 0; overflow: hidden"><textarea></textarea></div>${box(LINES, 'tabindex="-1"')}</div>`,
    'a link inside': box(`<a href="/">Home</a>${LINES}`),
    'content that fits': box('Tide'),
    'nothing to see': box('<div style="height: 200px"></div>'),
    'a box that only clips': `<div style="height: 40px; overflow: hidden">${LINES}</div>`,
    'the list of a combobox': `<input role="combobox" aria-controls="l">${box(LINES, 'id="l" role="listbox"')}`,
    'the page itself': `<style>body { height: 40px; overflow: auto }</style>${LINES}`,
  },
  failed: {
    'a list with an active item and no way to give it focus': list('aria-activedescendant="first"'),
    'text below the edge': saying(box(LINES), 'Add tabindex="0"'),
    'a negative tabindex': saying(box(LINES, 'tabindex="-1"'), 'its tabindex keeps the keyboard out'),
    'a box beside a field that is seen': `<div><textarea></textarea>${box(LINES)}</div>`,
    'a disabled control inside': box(`<button disabled>Go</button>${LINES}`),
  },
});

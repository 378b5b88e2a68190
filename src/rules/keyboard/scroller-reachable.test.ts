import { saying, testRule } from '../../../test/harness/rule-table.js';
import { scrollerReachable } from './scroller-reachable.js';

const box = (content, attributes = '') => `<div style="height: 40px; overflow: auto" ${attributes}>${content}</div>`;
const LINES = 'Tide<br>'.repeat(9);

testRule(scrollerReachable, {
  passed: {
    'a link inside': box(`<a href="/">Home</a>${LINES}`),
    'content that fits': box('Tide'),
    'nothing to see': box('<div style="height: 200px"></div>'),
    'a box that only clips': `<div style="height: 40px; overflow: hidden">${LINES}</div>`,
    'the list of a combobox': `<input role="combobox" aria-controls="l">${box(LINES, 'id="l" role="listbox"')}`,
    'the page itself': `<style>body { height: 40px; overflow: auto }</style>${LINES}`,
  },
  failed: {
    'text below the edge': saying(box(LINES), 'Add tabindex="0"'),
    'a negative tabindex': saying(box(LINES, 'tabindex="-1"'), 'its tabindex keeps the keyboard out'),
    'a disabled control inside': box(`<button disabled>Go</button>${LINES}`),
  },
});

import { testProbedRule } from '../../../test/harness/probed-table.js';
import { saying } from '../../../test/harness/rule-table.js';
import { textContrast } from './text-contrast.js';

const texts = (colour, count = 1) => `<p style="margin: 0; color: ${colour}">Boats leave each hour</p>`.repeat(count);
const under = (cover, content) => `<div class="pane" style="position: relative; width: 300px">${content}${cover}</div>`;
const shade = (style = '') => `<div style="position: absolute; inset: 0; background: #aaad; ${style}"></div>`;
const panel = (attributes, style = '') =>
  `<div ${attributes} style="position: absolute; top: -12px; width: 300px; height: 12px; background: #fff; box-shadow: 0 12px 10px #0008; ${style}"></div>`;

testProbedRule(
  textContrast,
  {
    passed: {
      'the shadow of a dialog': under(panel('role="dialog"'), texts('#1976d2')),
      'the shadow of a panel with no role': under(panel(''), texts('#1976d2')),
      'a translucent tooltip over some of the letters': under(
        '<div role="tooltip" style="position: absolute; inset: 0 200px 0 0; background: #616161eb; pointer-events: none"></div>',
        texts('#222'),
      ),
      'a shade that leaves enough contrast': under(shade('background: #0001'), texts('#000')),
    },
    failed: {
      'text that is too faint without its shade': saying(under(shade(), texts('#999')), '#999 on #fff'),
      'text that is too faint without the shadow': saying(under(panel('role="dialog"'), texts('#999')), '#999 on #fff'),
      'a veil that lets the pointer through': under(shade('pointer-events: none'), texts('#333')),
    },
    cantTell: {
      'a shade, once for all that is under it': saying(under(shade(), texts('#333', 5)), 'lies over this text'),
      'a shade whose edge cuts through the text': under(shade('right: 220px'), texts('#333')),
      'a shade over pale letters with a dark outline': under(shade(), texts('#eee; -webkit-text-stroke: 2px #000')),
      'a shade that blurs': under(shade('backdrop-filter: blur(4px)'), texts('#333')),
      'a shade that is a pseudo-element': `<style>.pane::after { content: ""; position: absolute; inset: 0; background: #aaad }</style>${under('', texts('#333'))}`,
      'a shade in the same cell of a grid': `<div style="display: grid"><div style="grid-area: 1/1">${texts('#333')}</div><div style="grid-area: 1/1; z-index: 1; background: #aaad"></div></div>`,
    },
  },
  { title: 'text-contrast, under other boxes' },
);

import { testProbedRule } from '../../../test/harness/probed-table.js';
import { saying } from '../../../test/harness/rule-table.js';
import { focusIndicatorContrast } from './focus-indicator-contrast.js';

const button = (style) =>
  `<style>button { border: 1px solid #eee; background: #eee } button:focus { ${style} }</style><button>Pay</button>`;

testProbedRule(focusIndicatorContrast, {
  passed: {
    'the caret that an editor draws for its hidden field':
      '<style>#editor:focus-within pre { border-left: 2px solid #ccc }</style><div id="editor"><div style="height: 0; overflow: hidden"><textarea></textarea></div><pre>query {}</pre></div>',
    'the browser’s ring on a dark page': '<div style="background: #111; padding: 20px"><button>Pay</button></div>',
    'a ring of two colours': button('outline: 2px solid #fd0; box-shadow: 0 0 0 4px #000'),
    'a pale glow with a strong border': button('outline: none; border-color: #000; box-shadow: 0 0 0 4px #cde'),
    'a light ring on a dark gradient': `<div style="padding: 40px; background: linear-gradient(#012, #024)">${button('outline: 2px solid #fff')}</div>`,
    'a skip link that unfolds':
      '<style>a:not(:focus) { position: absolute; width: 1px; height: 1px; overflow: hidden } a:focus { display: block; padding: 40px; outline: none; background: #fd0 }</style><a href="#a">Skip</a>',
    'an arrow that brightens on a dark control':
      '<style>button { width: 90px; height: 90px; border: 0; outline: none; background: #555 } i { display: block; height: 9px; background: #aaa } :focus i { background: #eee }</style><button aria-label="Next"><i></i></button>',
    'no indicator, which is another rule’s': button('outline: none'),
  },
  failed: {
    'a translucent glow': saying(button('outline: none; box-shadow: 0 0 0 4px #0d6efd40'), 'needs 3:1'),
    'a slider’s glow that fades in': saying(
      '<style>input { appearance: none; outline: none } ::-webkit-slider-thumb { appearance: none; width: 16px; height: 16px; transition: box-shadow 9s } :focus::-webkit-slider-thumb { box-shadow: 0 0 0 4px #cde }</style><input type="range" aria-label="Seats">',
      '#cde on #fff',
    ),
    'a pale ring that touches a dark button':
      '<style>button { border: 0; border-radius: 6px; background: #1d4ed8; color: #fff } button:focus { outline: 0; box-shadow: 0 0 0 3px #dbeafe }</style><button>Book</button>',
    'a slight tint': button('outline: none; background: #e4e4e4'),
    'a dark ring on a dark gradient': `<div style="padding: 40px; background: linear-gradient(#012, #024)">${button('outline: 2px solid #035; outline-offset: 3px')}</div>`,
  },
});

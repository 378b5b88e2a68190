import { testFixes } from '../../../test/harness/fix-table.js';
import { safe, suggested, unfixed } from '../../../test/harness/marked-change.js';

const LINK = '<a href="/fares">Fares</a>';
const LINES = '<p>Boats leave on the hour.</p>'.repeat(3);
const rule = (selector, ...declarations) =>
  `«|\n${selector} {\n${declarations.map((each) => `  ${each};\n`).join('')}}»`;
const INHERITED = ['font', 'color', 'text-transform', 'letter-spacing', 'text-align'].map((name) => `${name}: inherit`);
const plain = (...more) =>
  rule(
    'body button:where(.plain-button)',
    ...['padding: 0', 'border: 0', 'background-color: transparent', ...INHERITED, ...more, 'box-sizing: content-box'],
  );
const WIDE = rule('body button:where(.plain-button-wide)', 'display: block', 'width: 100%', 'box-sizing: border-box');
const clickable = (content, attributes = '') =>
  `<div onclick="pay()" style="cursor: pointer"${attributes}>${content}</div>`;

testFixes({
  'keyboard-operable': {
    'a block, which still fills its line': suggested(
      `<style>.pay { cursor: pointer; padding: 8px; color: navy }${plain()}${WIDE}</style><«div|button» class="pay«| plain-button plain-button-wide»" onclick="pay()"«| type="button"»><b>Pay</b> now</«div|button»>`,
    ),
    'a page whose buttons have no look of their own': suggested(
      '<style>* { box-sizing: border-box } button { padding: 0; border: 0; background: none; font: inherit; color: inherit; text-align: inherit } .pay { cursor: pointer }</style><«span|button» class="pay" onclick="pay()"«| type="button"»>Pay now</«span|button»>',
    ),
    'a page whose buttons have a design': suggested(
      `<style>button { margin: 4px; min-height: 2rem; border-radius: 8px; background: navy } .pay { cursor: pointer }${plain('margin: 0', 'min-height: 0', 'border-radius: 0')}</style><«span|button» class="pay«| plain-button»" onclick="pay()"«| type="button"»>Pay today</«span|button»>`,
    ),
    'blocks inside, no name, or keys of its own': unfixed(
      clickable('<p>Pay</p>') + clickable('<span>→</span>') + clickable('Pay', ' onkeydown="pay()"'),
    ),
  },
  'native-control-preferred': {
    'a span with the role': suggested(
      `<style>.pay { border: 1px solid; background: #eee; font-weight: bold }${plain()}</style><«span role="button" tabindex="0"|button» class="pay«| plain-button»"«| type="button"»>Pay</«span|button»>`,
    ),
    'a link to another page': suggested('<a href="/fares"« role="button"|»>Fares</a>'),
  },
  'tabindex-not-positive': {
    'the order of the markup': safe(
      `<button« tabindex="1"|»>Pay</button><div tabindex="«2|0»" role="tabpanel">Day</div>${LINK}`,
    ),
    'another order': suggested(`${LINK}<button« tabindex="1"|»>Pay</button>`),
  },
  'scroller-reachable': {
    'no tabindex': safe(`<div style="height: 40px; overflow: auto"«| tabindex="0"»>${LINES}</div>`),
    'a negative one': suggested(`<div style="height: 40px; overflow: auto" tabindex="«-1|0»">${LINES}</div>`),
  },
  'frame-reachable': {
    'a frame with a link': suggested('<iframe src="fares.html"« tabindex="-1"|»></iframe>', {
      files: { 'fares.html': LINK },
    }),
  },
  'control-in-tab-order': { 'a button': suggested('<button« tabindex="-1"|»>Pay</button>') },
  'no-access-key': { 'a button': suggested('<button« accesskey="p"|»>Pay</button>') },
  'tab-stop-useful': { 'a paragraph': suggested('<p tabindex="«0|-1»">Fares</p>') },
  'labelled-field-reachable': {
    'a checkbox before its label': suggested(
      `<style>label { color: navy } input { display: none }${rule('#return', 'display: inline-block', 'visibility: visible', 'position: absolute', 'opacity: 0')}${rule('input[type="checkbox"]:focus-visible + label', 'outline: 2px solid')}</style><input type="checkbox" id="return"><label for="return">Return</label>`,
    ),
  },
  'focus-not-covered': {
    'a sticky header': suggested(
      `<style>html { color: navy } a { display: block; margin: 40px }${rule('html', 'scroll-padding-top: 128px')}</style><div style="position: sticky; top: 0; height: 120px; background: #eee">Ferries</div>${LINK.repeat(25)}`,
    ),
  },
});

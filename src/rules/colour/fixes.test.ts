import { testFixes } from '../../../test/harness/fix-table.js';

const TEXT = '<p class="note">Prices include tax.</p>';
const LINK = '<a href="/fares">Fares</a>';
const styled = (markup, before, after, safe = true) => ({
  from: `<style>${before}</style>${markup}`,
  to: after === undefined ? undefined : `<style>${after}</style>${markup}`,
  safe,
});
const recoloured = (before, after) => styled(TEXT, `p { color: ${before} }`, `p { color: ${after} }`);

testFixes({
  'text-contrast': {
    'a short hexadecimal colour': recoloured('#999', '#767676'),
    capitals: recoloured('#5CADD6', '#437D9B'),
    'a name': recoloured('gray', '#767676'),
    'rgb() with commas': recoloured('rgb(150, 150, 150)', 'rgb(118, 118, 118)'),
    'hsl(), of which only the lightness changes': recoloured('hsl(200deg 60% 60%)', 'hsl(200deg 60% 41.3%)'),
    'a translucent colour, which becomes more opaque': recoloured('rgba(0,0,0,.4)', 'rgba(0,0,0,.54)'),
    'the half of light-dark() that is in use': recoloured('light-dark(#999, #eee)', 'light-dark(#767676, #eee)'),
    'a fallback': recoloured('var(--unset, #999)', 'var(--unset, #767676)'),
    'channels in a custom property': styled(
      TEXT,
      ':root { --ink: 150, 150, 150 } p { color: rgba(var(--ink), 1) }',
      ':root { --ink: 118, 118, 118 } p { color: rgba(var(--ink), 1) }',
    ),
    'light text, whose background gives way': styled(
      TEXT,
      'p { color: #fff; background: #28a745 none }',
      'p { color: #fff; background: #218838 none }',
    ),
    'a background that must change a lot': styled(
      TEXT,
      'p { color: #fff; background: #ffc800 }',
      'p { color: #fff; background: #927200 }',
      false,
    ),
    'one value for two backgrounds': styled(
      `${TEXT}<div>${TEXT}</div>`,
      'p { color: #999 } div { background: #eee }',
      'p { color: #6c6c6c } div { background: #eee }',
    ),
    'a colour that a dark box needs as it is': styled(
      `<main>${TEXT}</main><div>${TEXT}</div>`,
      'p { color: #999 } div { background: #222 }',
      'p { color: #999 } div { background: #222 }\np:where(main > p.note) {\n  color: #767676;\n}',
      false,
    ),
    'a dark box, for which the shared colour would get worse': styled(
      `${TEXT}<div class="night-1">${TEXT}</div>`,
      'p { color: #888 } .night-1 { background: #444 }',
      'p { color: #767676 } .night-1 { background: #444 }\np:where(.night-1 *) {\n  color: #b1b1b1;\n}',
      false,
    ),
    'a link that would get too close to the words around it': styled(
      `<p>Please read about the ${LINK} before you book.</p>`,
      'p { color: #2c3e50 } a { color: #00bd7e; text-decoration: none }',
      'p { color: #2c3e50 } a { color: #00875a; text-decoration: none }\np > a:not([class]) {\n  text-decoration: underline;\n}',
      false,
    ),
    'a link that would not': styled(
      `<p>Please read about the ${LINK} before you book.</p>`,
      'p { color: #000 } a { color: #00bd7e; text-decoration: none }',
      'p { color: #000 } a { color: #00875a; text-decoration: none }',
    ),
    'a custom property that also fills a box': styled(
      TEXT,
      ':root { --line: #ccc } p { color: var(--line) } hr { background: var(--line) }',
      ':root { --line: #767676 } p { color: var(--line) } hr { background: var(--line) }',
      false,
    ),
    'text that a dark scheme puts on another background': styled(
      TEXT,
      'p { color: #888 } @media (prefers-color-scheme: dark) { body { background: #111 } }',
      'p { color: #767676 } @media (prefers-color-scheme: dark) { body { background: #111 } }',
      false,
    ),
    'a colour that hidden text needs as it is': styled(
      `${TEXT}<div hidden>${TEXT}</div>`,
      'p { color: #999 } div { background: #222 }',
      'p { color: #999 } div { background: #222 }\np:where(main > p.note) {\n  color: #767676;\n}',
      false,
    ),
    'a style attribute without quotes': {
      from: '<p style=color:#999>Prices include tax.</p>',
      to: '<p style=color:#767676>Prices include tax.</p>',
      safe: true,
    },
    'faded text': styled(TEXT, 'p { opacity: .3 }', 'p { opacity: 1 }', false),
  },
  'hovered-text-contrast': {
    'the hovered colour': styled(LINK, 'a:hover { color: #999 }', 'a:hover { color: #767676 }'),
  },
  'focused-text-contrast': {
    'the focused colour': styled(LINK, 'a:focus { color: #999 }', 'a:focus { color: #767676 }'),
  },
  'placeholder-contrast': {
    'its own rule': styled(
      '<input placeholder="31/12">',
      '::placeholder { color: #bbb }',
      '::placeholder { color: #767676 }',
    ),
  },
  'generated-text-contrast': {
    'its own rule': styled(
      TEXT,
      'p::after { content: " Sold out"; color: #bbb }',
      'p::after { content: " Sold out"; color: #767676 }',
    ),
  },
  'field-edge-contrast': {
    'a shorthand': styled('<input>', 'input { border: 1px solid #ccc }', 'input { border: 1px solid #949494 }'),
  },
  'focus-indicator-contrast': {
    'a pale outline': styled(LINK, 'a:focus { outline: 2px solid #ccc }', 'a:focus { outline: 2px solid #949494 }'),
  },
  'focus-visible': {
    'an outline that is taken away': styled(
      LINK,
      'a:focus { outline: none !important }',
      'a:focus { outline: revert !important }',
    ),
    'a stop that is out of sight': styled(LINK, 'a { position: absolute; left: -999px }'),
  },
  'line-height-adjustable': {
    'a locked line height': {
      from: '<p style="width: 5em; line-height: 1 !important; color: #000">Prices include tax.</p>',
      to: '<p style="width: 5em; line-height: 1; color: #000">Prices include tax.</p>',
      safe: true,
    },
  },
  'text-spacing': {
    'a fixed height': styled(
      '<p>North pier<br>South pier</p>',
      'p { height: 2em; line-height: 1; overflow: hidden }',
      'p { min-height: 2em; line-height: 1; overflow: hidden }',
      false,
    ),
  },
  reflow: {
    'a button that its row pushes out': styled(
      '<div class="row"><b>Ferries</b><button aria-label="Menu"></button></div>',
      '.row { display: flex } .row > * { flex: none; width: 200px; height: 30px }',
      '.row { display: flex } .row > * { flex: none; width: 200px; height: 30px }\nmain > div {\n  flex-wrap: wrap;\n}',
      false,
    ),
    'a fixed width': styled(
      `<p>${'Ferries leave from the north pier. '.repeat(3)}</p>`,
      'p { width: 600px }',
      'p { width: 600px }\nmain > p {\n  max-width: 100%;\n}',
      false,
    ),
  },
  'link-distinguishable': {
    'a link with no underline': styled(
      `<p>Please read about the ${LINK} before you book.</p>`,
      'a { color: #00c; text-decoration: none }',
      'a { color: #00c; text-decoration: none }\np > a:not([class]) {\n  text-decoration: underline;\n}',
      false,
    ),
  },
  'target-size': {
    'a tight list': styled(
      `<nav><ul><li>${LINK}<li><a href="/times">Times</a></ul></nav>`,
      'ul { line-height: 1 }',
      'ul { line-height: 1 }\nnav li > a {\n  line-height: max(24px, 1.2em);\n}',
      false,
    ),
  },
});

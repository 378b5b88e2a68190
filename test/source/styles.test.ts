import { describe, expect, test } from 'vitest';
import { checkedPages } from '../harness/checked.js';
import { pageOf } from '../harness/markup.js';
import { respond } from '../harness/server.js';

const css = (text) => respond(text, { 'content-type': 'text/css' });
const TEXT = '<div class="card" id="sys.path"><p class="note" id="it">Prices include tax.</p></div>';

// The declaration that wins is on the line that says "wins".
const SHEETS = {
  order: 'p { color: #aaa }\np { color: #999 } /* wins */\n.other { color: #bbb }',
  specificity: '#it { color: #999 } /* wins */\n.card .note { color: #999 }',
  importance: 'p { color: #999 !important } /* wins */\n#it { color: #aaa }',
  layers: '@layer a, b;\n@layer b { p { color: #999 } } /* wins */\n@layer a { #it { color: #aaa } }',
  importantLayers:
    '@layer a { p { color: #999 !important } } /* wins */\n@layer b { p { color: #aaa !important } }\n#it { color: #bbb !important }',
  nesting: '.card {\n  color: #000;\n  & .note {\n    color: #999; /* wins */\n  }\n}',
  media: 'p { color: #999 } /* wins */\n@media print { p { color: #aaa } }',
  inherited: '.card { color: #999 } /* wins */\np { color: inherit }',
  invalid: 'p {\n  color: #999; /* wins */\n  color: nonsense;\n  /* color: #aaa; */\n}',
  custom:
    ':root { --ink: #000; --grey: #aaa }\n.card {\n  --grey: #999; /* wins */\n  --ink: var(--grey);\n}\np { --grey: #bbb; color: var(--ink) }',
  background: 'p { color: #fff }\n.card { background: #999 } /* wins */',
  supports: 'p { color: #999 } /* wins */\n@supports (display: nonsense) { p { color: #aaa } }',
  dropped: 'p { color: #999 } /* wins */\np, p::-moz-selection { color: #aaa }\n@nonsense { p { color: #999 } }',
  namesakes:
    'P { color: #aaa }\n*.card>p:nth-child(odd) { color: #aaa }\n.card > p:nth-child(2n+1) { color: #999 } /* wins */',
  hack: 'p {\n  color: #999; /* wins */\n  *color: #aaa;\n}',
  lists: ':where(#it) { color: #aaa }\n:is(#none, p), em { color: #999 } /* wins */\n.card .note { color: #aaa }',
  escapes: '.card p { color: #aaa }\n#sys\\.path p { color: #999 } /* wins */',
  unclosed: 'p { color: #999 } /* wins */\n.other { color: red',
  scope: 'p { color: #aaa }\n@scope (.card) { :scope > p { color: #999 } } /* wins */',
  container: 'p { color: #999 } /* wins */\n@container (width > 1px) { p { color: #aaa } }',
  windows: 'a { color: red }\r\n\r\np { color: #999 } /* wins */\r\n',
};
const SASS = '$grey: #999;\n.card {\n  .note { color: $grey; }\n}\n';
const MAP = { version: 3, sources: ['..\\scss\\card.scss'], sourcesContent: [SASS], mappings: 'AAEE,YAAQ' };

describe('the declaration that won', () => {
  const linked = (href) => pageOf(TEXT, `<link rel="stylesheet" href="${href}">`);
  const reports = checkedPages(() => ({
    ...Object.fromEntries(
      Object.entries(SHEETS).flatMap(([name, text]) => [
        [name, linked(`${name}.css`)],
        [`${name}.css`, css(text)],
      ]),
    ),
    imported: linked('outer.css'),
    'outer.css': css('@import "order.css" layer(base);'),
    embedded: pageOf(TEXT, '\r\n<style>\r\np {\r\n  color: #999;\r\n}\r\n</style>'),
    returns: pageOf(TEXT, '\r<style>\rp {\r  color: #999;\r}\r</style>'),
    inline: pageOf('\n<div style="margin: 0; color: #999"><p>Prices include tax.</p></div>'),
    alike: pageOf('<p>First words</p><p>Second words</p>', '<style>\np { color: #999 }\np + p { color: #999 }</style>'),
    shared: pageOf(`${TEXT}<aside>${TEXT}</aside>`, '<style>p { color: #999 } aside { background: #222 }</style>'),
    scripted: pageOf(`\n${TEXT}<style id="made"></style><script>made.sheet.insertRule('p { color: #999 }')</script>`),
    rewritten: pageOf(
      `\n${TEXT}<style id="made">p { color: #999 }\np { color: #aaa }</style><script>made.sheet.cssRules[1].style.color = ''</script>`,
    ),
    button: pageOf(
      '\n<button>Send the order</button>',
      '<style>main { color: #000 } button { background: #333 }</style>',
    ),
    mapped: linked('css/site.css'),
    'css/site.css': css('.card .note{color:#999}\n/*# sourceMappingURL=site.css.map */'),
    'css/site.css.map': respond(JSON.stringify(MAP)),
    stale: linked('css/stale.css'),
    'css/stale.css': css('.card{position:static}.note{color:#999}\n/*# sourceMappingURL=site.css.map */'),
    unmapped: linked('broken.css'),
    'broken.css': css('\np{color:#999}\n/*# sourceMappingURL=missing.map */'),
  }));
  const placesIn = (name) =>
    reports[name].findings.map(({ source }) => `${new URL(source.file).pathname} ${source.line}:${source.column}`);

  for (const [name, text] of Object.entries(SHEETS)) {
    test(`by ${name}`, () => {
      const line = text.split('\n').findIndex((each) => each.includes('wins'));
      const column = text.split('\n')[line].search(/color|--grey|background/);
      expect(placesIn(name)).toEqual([`/${name}.css ${line + 1}:${column + 1}`]);
    });
  }

  test('through @import', () => expect(placesIn('imported')).toEqual(['/order.css 2:5']));
  test('in a style element', () =>
    expect(['embedded', 'returns'].flatMap(placesIn)).toEqual(['/embedded 4:3', '/returns 4:3']));
  test('in an ancestor’s style attribute', () => expect(placesIn('inline')).toEqual(['/inline 2:24']));
  test('for each of two elements that only look alike', () =>
    expect(placesIn('alike')).toEqual(['/alike 2:5', '/alike 3:9']));
  test('gives way to the element if a script added it', () => expect(placesIn('scripted')).toEqual(['/scripted 2:33']));
  test('is not one that a script took away', () => expect(placesIn('rewritten')).not.toContain('/rewritten 3:5'));
  test('is not an ancestor’s where the browser has a colour of its own', () =>
    expect(reports.button.findings[0].codeFrame).toMatch(/> 2 \| <button|background: #333/));
  test('is in the sheet if its map is missing', () => expect(placesIn('unmapped')).toEqual(['/broken.css 2:3']));
  test('is in the sheet if its map was made for other text', () =>
    expect(placesIn('stale')).toEqual(['/css/stale.css 1:29']));

  test('is not changed by a fix if other text needs it as it is', () => {
    expect(reports.shared.findings.find(({ rule }) => rule === 'text-contrast').fix.description).toMatch(/^Add a rule/);
  });

  test('through a source map, with the element’s own place beside it', () => {
    const [{ codeFrame, elementSource, fix }] = reports.mapped.findings;
    expect(placesIn('mapped')).toEqual(['/scss/card.scss 3:11']);
    expect(codeFrame).toContain('> 3 |   .note { color: $grey; }');
    expect(elementSource).toMatchObject({ file: reports.mapped.url, line: 1 });
    expect(fix).toMatchObject({ safe: false, verified: false, description: expect.stringContaining('card.scss:3') });
  });
});

describe('a large sheet that pages share', () => {
  const filler = Array.from({ length: 600 }, (_, index) => `.unused-${index} { color: #111 }`).join(' ');
  const sheet = [
    'p { color: #999 }',
    '.card .note, .aside { color: #999 }',
    '@media screen { .unused, .Wide > p { color: #999 } }',
    filler,
    '.late p { color: #999 }',
  ].join('\n');
  const using = (body, script = '') =>
    pageOf(`${body}<script>${script}</script>`, '<link rel="stylesheet" href="large.css">');
  const within = (name, script) => using(`<div class="${name}"><p class="note">Prices include tax.</p></div>`, script);
  const reports = checkedPages(
    () => ({
      'large.css': css(sheet),
      first: within(''),
      second: within(''),
      card: within('card'),
      aside: using('<p class="aside">Prices include tax.</p>'),
      wide: within('Wide'),
      late: within('late'),
      plain: within(''),
      shifted: within('card', 'const [sheet] = document.styleSheets; sheet.insertRule("b {}"); sheet.deleteRule(300)'),
    }),
    { concurrency: 1 },
  );
  const lineIn = (name) => reports[name].findings.map(({ source }) => source.line);

  test('gives each page the rules for its own classes', () =>
    expect(['first', 'second', 'card', 'aside', 'wide', 'late', 'plain'].flatMap(lineIn)).toEqual([
      1, 1, 2, 2, 3, 5, 1,
    ]));
  test('is read anew where a script has moved its rules', () => expect(lineIn('shifted')).toEqual([2]));
});

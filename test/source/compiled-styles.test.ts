import { describe, expect, test } from 'vitest';
import { traceStyles } from '../harness/served-styles.js';

const BANNER = '/*!***!*\\\n  !*** css ./node_modules/loader.js??rules[1]!./a.module.css ***!\n  \\***/\n';

describe('a colour is found and edited where it is written', () => {
  test.each([
    [
      'a module with a name of the project’s pattern',
      'a.module.css',
      '.b { color: #999 }',
      '.a__b--Ab3_x{color:#999}',
      1,
    ],
    [
      'a module under Vite',
      'a.module.css',
      '.a { color: #999 }\n.b {\n  color: #999;\n}',
      '._b_1xuzb_2{color:#999}',
      3,
    ],
    [
      'a module under webpack',
      'a.module.css',
      '.a { color: #999 }\n.b { color: #999 }',
      `${BANNER}.a_b__UKlvp{color:#999}`,
      2,
    ],
    [
      'a module under Turbopack, which rewrites values',
      'a.module.css',
      '.a {\n  & .b { color: #999999 }\n}',
      '/* [project]/a.module.css [app-client] (css) */\n.a-module__E0kJGG__a .a-module__E0kJGG__b{color:#999}',
      2,
    ],
    ['a global class in a module', 'a.module.css', '\n.a :global(.b) { color: #999 }', '._a_1xuzb_2 .b{color:#999}', 2],
    ['the last of a repeated rule', 'a.css', 'p { color: #999 }\np { color: #999 }', 'p{color:#999}', 2],
    [
      'the rule whose condition it is',
      'a.css',
      '@media (min-width: 40em) { p { color: #999 } }\n@media print { p { color: #999 } }\np { color: #999 }',
      '@media (width >= 40em){p{color:#999}}',
      1,
    ],
    [
      'an important declaration',
      'a.css',
      'p { color: #999 !important }\np { color: #999 }',
      'p{color:#999!important}',
      1,
    ],
    ['nested SCSS with comments', 'a.scss', "// it's {\n.a {\n  &-b { color: #999; }\n}", '.a-b{color:#999}', 3],
    ['a Sass variable', 'a.scss', '$grey: #999;\n.a { color: $grey; }', '.a{color:#999}', 1],
    ['a Less variable', 'a.less', '@grey: #999;\n.a { color: @grey; }', '.a{color:#999}', 1],
    [
      'Vue’s deep selector',
      'A.vue',
      '<style scoped>\n.a :deep(b) { color: #999 }\n</style>',
      '.a[data-v-7a7a37b1] b{color:#999}',
      2,
    ],
    [
      'Svelte’s scope',
      'A.svelte',
      '<style>\nul a { color: #999 }</style>',
      'ul.svelte-1n46o8q a:where(.svelte-1n46o8q){color:#999}',
      2,
    ],
    [
      'the styles of an Angular component',
      'a.ts',
      '@Component({\n  styles: [`\n    :host p { color: #999 }`],\n})',
      '[_nghost-ng-c12] p[_ngcontent-ng-c12]{color:#999}',
      3,
    ],
    [
      'a file with a mark, CRLF and tabs',
      'a.css',
      '\ufeff/* é😀 */\r\np {\r\n\tcolor: #999;\r\n}\r\n',
      'p{color:#999}',
      3,
    ],
  ])('%s', async (_, path, text, css, line) => {
    const { place, edited } = await traceStyles({ files: { [path]: text }, css });
    const lines = text.replace('\ufeff', '').split('\n');
    lines[line - 1] = lines[line - 1].replace(/#9+/, '#767676');
    expect(place).toBe(`${path}:${line}`);
    expect(edited).toEqual({ [path]: lines.join('\n') });
  });

  test('in a sheet that the named one imports, and not in another with the same rule', async () => {
    const rule = 'p { color: #999 }';
    const files = { 'src/a.css': '@import "@/b.css";', 'src/b.css': rule, 'src/c.css': rule };
    expect((await traceStyles({ files, css: rule, origin: 'src/a.css' })).place).toBe('src/b.css:1');
  });

  test('in the element’s own component, of two with the same scoped rule', async () => {
    const component = '<template><p /></template>\n<style scoped>p { color: #999 }</style>';
    const files = { 'A.vue': component, 'B.vue': component };
    const { place } = await traceStyles({ files, css: 'p[data-v-7a7a37b1]{color:#999}', markup: 'B.vue' });
    expect(place).toBe('B.vue:2');
  });

  test('a variable that the bundler puts into each file is found in its partial', async () => {
    const files = { 'a.scss': 'p { color: v.$grey }', '_v.scss': '$ink: #000;\n$grey: #999;' };
    const { place, edited } = await traceStyles({ files, css: 'p{color:#999}', origin: 'a.scss' });
    expect(place).toBe('_v.scss:2');
    expect(edited).toEqual({ '_v.scss': '$ink: #000;\n$grey: #767676;' });
  });

  test.each([
    ['rgba($ink, .4)', 'rgba(0,0,0,.4)', 'rgba($ink, .54)'],
    ['lighten($ink, 60%)', '#999', '#767676'],
    ['lighten(#333, 40%)', '#999', '#767676'],
  ])('%s leaves its variable alone', async (written, served, fixed) => {
    const sheet = (value) => `$ink: #000;\np { color: ${value}; }`;
    const { place, edited } = await traceStyles({
      files: { 'a.scss': sheet(written) },
      css: `p{color:${served}}`,
      origin: 'a.scss',
    });
    expect(place).toBe('a.scss:2');
    expect(edited).toEqual({ 'a.scss': sheet(fixed) });
  });
});

describe('there is no line and no edit', () => {
  const rule = 'p { color: #999 }';
  test.each([
    ['for a rule that two files have', { 'a.css': rule, 'b.css': rule }, undefined],
    ['for a library’s rule that the project has too', { 'a.css': rule }, 'node_modules/lib/a.css'],
    ['for a rule with another colour', { 'a.css': 'p { color: #888 }' }, 'a.css'],
    ['for another property with that colour', { 'a.css': 'p { color-scheme: light; fill: #999 }' }, 'a.css'],
    ['for a rule under another condition', { 'a.css': `@media print { ${rule} }` }, 'a.css'],
    ['for a mixin that may not be used', { 'a.scss': `@mixin faint { ${rule} }` }, 'a.scss'],
    ['for a rule in a comment', { 'A.vue': `<!-- <style>${rule}</style> -->` }, 'A.vue'],
    ['for an unnamed file whose value is computed', { 'a.scss': 'p { color: $unknown }' }, undefined],
    ['for a build’s output', { 'dist/a.css': rule }, undefined],
    ['for a file with a syntax error', { 'a.css': `${rule} }{` }, 'a.css'],
  ])('%s', async (_, files, origin) => {
    expect(await traceStyles({ files, css: rule, origin })).toMatchObject({ place: undefined, edited: {} });
  });

  test('for a class of a global sheet that a module’s name only resembles', async () => {
    const { place } = await traceStyles({ files: { 'a.css': '.b { color: #999 }' }, css: '._b_1xuzb_2{color:#999}' });
    expect(place).toBeUndefined();
  });
});

describe('a new style', () => {
  const size = { declarations: { 'min-width': '24px' } };
  const outline = { declarations: { outline: '2px solid #000' }, state: 'focus' };
  const look = { declarations: { padding: '0', width: '100%' }, keepsLook: true };
  test.each([
    ['follows the rule’s own', '.a {\r\n\twidth: 1em;\r\n}', size, '.a {\r\n\twidth: 1em;\r\n\tmin-width: 24px;\r\n}'],
    ['needs no last semicolon', '.a { width: 1em }', size, '.a { width: 1em; min-width: 24px }'],
    ['takes the place of an old value', '.a { width: 1em; min-width: 0 }', size, '.a { width: 1em; min-width: 24px }'],
    [
      'gets a rule for its state',
      '.a {\n  width: 1em;\n}\n',
      outline,
      '.a {\n  width: 1em;\n}\n\n.a:focus-visible {\n  outline: 2px solid #000;\n}\n',
    ],
    ['that keeps a look gives way to the rule’s own', '.a { width: 1em }', look, '.a { padding: 0; width: 1em }'],
  ])('in a module %s', async (_, text, rule, fixed) => {
    const { edited } = await traceStyles({ files: { 'a.module.css': text }, css: '._a_1xuzb_1{width:1em}', rule });
    expect(edited).toEqual({ 'a.module.css': fixed });
  });

  test('goes into the author’s global sheet, and not into an override', async () => {
    const files = { 'a.scss': 'p {\n  margin: 0;\n}\n' };
    const { edited } = await traceStyles({ files, css: 'p{margin:0}', origin: 'a.scss', rule: size });
    expect(edited).toEqual({ 'a.scss': 'p {\n  margin: 0;\n}\n\np {\n  min-width: 24px;\n}\n' });
  });
});

test('a library’s colour is overridden in the sheet that imports it', async () => {
  const files = { 'a.scss': '@use "library";\n' };
  expect(await traceStyles({ files, css: '.note{color:#999}', origin: 'a.scss' })).toEqual({
    edited: { 'a.scss': '@use "library";\n\n.note {\n  color: #767676;\n}\n' },
  });
});

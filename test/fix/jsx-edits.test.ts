import { createRequire } from 'node:module';
import { transformSync } from 'esbuild';
import fc from 'fast-check';
import { renderToStaticMarkup } from 'react-dom/server';
import { describe, expect, test } from 'vitest';
import { servedWithEdits } from '../../src/fix/verify/verifiers/served-text.js';
import { bytesOf } from '../../src/fix/write/bytes.js';
import { editTag } from '../../src/source/adapters/edit-tag.js';
import { CompiledScript } from '../../src/source/adapters/jsx/scripts.js';
import { patchedCodeOf } from '../../src/source/adapters/jsx/simulation.js';
import { jsxTreeOf } from '../../src/source/adapters/jsx/syntax.js';
import { JsxTag } from '../../src/source/adapters/jsx/tag.js';
import { decode } from '../../src/source/encoding.js';
import { SourceFile } from '../../src/source/source-file.js';
import { SourceFiles } from '../../src/source/source-files.js';

const BEFORE = "import logo from 'node:path'; const [on, rest, text] = [true, {}, 'Fares']; export default ";

const fileOf = (bytes) =>
  new SourceFile({ id: 'a.tsx', name: 'a.tsx', patchName: 'a.tsx', bytes, urls: new Set() }, decode(bytes));

/** A "§" marks the element, or else it is the first. */
async function edited(jsx, edit, { encoding = 'utf8', ...facts } = {}) {
  const file = fileOf(Buffer.from(BEFORE + jsx.replace('§', ''), encoding));
  const tree = await jsxTreeOf(file);
  const path = tree.elements.get(`${BEFORE.length + jsx.indexOf(jsx.includes('§') ? '§' : '<')}`);
  const element = new JsxTag(file, tree, path, { count: 1, ...facts });
  return file.with([edit].flat().flatMap((each) => editTag({ ...each, element })));
}

const compile = ({ text }) =>
  transformSync(text, { loader: 'tsx', jsx: 'automatic', jsxDev: true, format: 'cjs' }).code;

function run(code) {
  const module = { exports: {} };
  new Function('module', 'require', code)(module, createRequire(import.meta.url));
  return module.exports.default;
}

/** What a page renders while the edit is being tried. */
async function simulated(file) {
  const { original } = file;
  const script = new CompiledScript('a.js', compile(original), undefined);
  const stableIdOf = ({ note }) => `${original.lineStarts[note.line - 1] + note.column - 1}`;
  const stableIds = new Map((await script.calls).map((call) => [call, stableIdOf(call)]));
  script.originals.set('a.tsx', Promise.resolve({ file: original, stableIds }));
  return run(await patchedCodeOf(script, new SourceFiles([], new Map([['a.tsx', file]]))));
}

const set = (name, value) => ({ kind: 'attribute', name, value });
const insert = (place, added = { tag: 'b', text: 'New' }) => ({ kind: 'insert', place, added });
const wrap = { kind: 'wrap', added: { tag: 'label', attributes: { class: 'row' } } };
const remove = { kind: 'remove' };

describe('an edit is written as JSX, and tried as it is written', () => {
  test.each([
    ['<label>A</label>', set('for', 'a'), '<label htmlFor="a">A</label>'],
    ['<div/>', set('tabindex', '0'), '<div tabIndex={0}/>'],
    ['<a tabIndex="3" />', set('tabindex', '-1'), '<a tabIndex={-1} />'],
    ["<input autoComplete='mail' />", set('autocomplete', 'email'), "<input autoComplete='email' />"],
    ['<video />', set('controls', ''), '<video controls />'],
    ["<p id='a'>§<img /></p>", set('alt', `Jo's "A&B"`), `<p id='a'><img alt='Jo&apos;s "A&amp;B"' /></p>`],
    ['<img src={logo.sep} />', set('alt', 'Café'), '<img src={logo.sep} alt="Café" />'],
    ['<img\r\n\tsrc="a" // Why\r\n/>', set('alt', 'A'), '<img\r\n\tsrc="a"\r\n\talt="A" // Why\r\n/>'],
    ['<p {...rest} role="nota" />', set('role', 'note'), '<p {...rest} role="note" />'],
    ['<a\n  id="a"\n  tabIndex={2}\n/>', set('tabindex', null), '<a\n  id="a"\n/>'],
    ['<a // Why\n  tabIndex={2}>A</a>', set('tabindex', null), '<a // Why\n  >A</a>'],
    ['<a role="x"id="a" />', set('role', null), '<a id="a" />'],
    [
      '<a aria-lable={text} />',
      { kind: 'attributeName', name: 'aria-lable', to: 'aria-label' },
      '<a aria-label={text} />',
    ],
    [
      '<div role="button" tabIndex={0}>{text as string}</div>',
      [{ kind: 'tag', name: 'button' }, set('type', 'button'), set('role', null), set('tabindex', null)],
      '<button type="button">{text as string}</button>',
    ],
    ['<h1 />', { kind: 'text', text: '{a} < b' }, '<h1>&#123;a&#125; &lt; b</h1>'],
    ['<h1>\n  Old <i>one</i>\n</h1>', { kind: 'text', text: 'New' }, '<h1>New</h1>'],
    [
      '<p>\n  {text}\n  {/* Why */}\n  A\n</p>',
      insert('start'),
      '<p>\n  <b>New</b>\n  {text}\n  {/* Why */}\n  A\n</p>',
    ],
    ['<p>\n  {[1, 2]}\n</p>', insert('end'), '<p>\n  {[1, 2]}\n  <b>New</b>\n</p>'],
    ['<p>A </p>', insert('end'), '<p>A <b>New</b></p>'],
    ['<p />', insert('end', { tag: 'br' }), '<p><br /></p>'],
    ['<>\n  §<hr />\n  {text}\n</>', insert('before'), '<>\n  <b>New</b>\n  <hr />\n  {text}\n</>'],
    ['<p>{on && §<hr />}</p>', insert('after'), '<p>{on && <><hr /><b>New</b></>}</p>'],
    ['<p>A §<input /></p>', [wrap, set('id', 'a')], '<p>A <label className="row"><input id="a" /></label></p>'],
    ['<input />', [wrap, set('id', 'a')], '<label className="row"><input id="a" /></label>'],
    ['<p>\n  §<br />\n  {text}\n</p>', remove, '<p>\n  {text}\n</p>'],
    ['<p>{on ? §<br /> : text}</p>', remove, '<p>{on ? null : text}</p>'],
  ])('%j', async (from, edit, to) => {
    const file = await edited(from, edit);
    expect(file.text.slice(BEFORE.length)).toBe(to);
    expect(renderToStaticMarkup(await simulated(file))).toBe(renderToStaticMarkup(run(compile(file))));
  });
});

test.each([
  ['<a tabIndex={on ? 1 : 2} />', set('tabindex', '0'), /tabIndex is an expression/],
  ['<a tabIndex={on ? 1 : 2} />', set('tabindex', null), /tabIndex is an expression/],
  ['<img {...rest} />', set('alt', 'A'), /spread may set this element’s alt/],
  ['<p role="nota" {...rest} />', set('role', 'note'), /spread/],
  ['<p />', set('role', null), /A script sets/],
  ['<p />', set('style', 'color: red'), /takes no text for style/],
  ['<img src={text} />', set('alt', 'A'), /src comes from an expression/],
  ['<button><i className={text} /></button>', set('aria-label', 'A'), /content comes from an expression/],
  ['[1].map(() => <input />)', set('id', 'a'), /items of a list/],
  ['<h1>{text}</h1>', { kind: 'text', text: 'A' }, /would remove code/],
  ['<p ref={rest} />', remove, /would remove code/],
  ['<p dangerouslySetInnerHTML={rest} />', insert('end'), /comes from dangerouslySetInnerHTML/],
  ['<input key="a" />', wrap, /has a key/],
  ['<Tag />', { kind: 'tag', name: 'p' }, /tag comes from Tag/],
  ['<div ref={rest} />', { kind: 'tag', name: 'button' }, /may say that it is a <div>/],
  ['<html />', { kind: 'doctype' }, /no way to write a doctype/],
])('refuses to change %j', async (from, edit, reason) => {
  await expect(edited(from, edit)).rejects.toThrow(reason);
});

test('JSX that renders several elements takes only what suits them all', async () => {
  await expect(edited('<input />', set('id', 'a'), { count: 3 })).rejects.toThrow(/renders 3 elements/);
  expect((await edited('<p />', set('tabindex', '0'), { count: 3 })).text).toContain('<p tabIndex={0} />');
});

test('any text arrives as it was given, and is never run', async () => {
  const parts = fc.constantFrom(...'{}<>&"\'\\`$é😀a/;', '&amp;', '</p>', '*/', 'b c');
  await fc.assert(
    fc.asyncProperty(fc.string({ unit: parts, minLength: 1 }), fc.constantFrom('"', "'"), async (text, quote) => {
      const file = await edited(`<p id=${quote}a${quote} />`, [set('title', text), { kind: 'text', text }]);
      const props = { id: 'a', title: text, children: text };
      expect([run(compile(file)).props, (await simulated(file)).props]).toEqual([props, props]);
    }),
    { numRuns: 40 },
  );
});

test.each([
  ['utf8', '<img id="é" alt="Ça" />'],
  ['latin1', '<img id="é" alt="&#199;a" />'],
])('a file in %s keeps its bytes', async (encoding, to) => {
  const file = await edited('<img id="é" />', set('alt', 'Ça'), { encoding });
  expect(bytesOf(file)).toEqual(Buffer.from(BEFORE + to, encoding));
});

test('edits to a document go around the scripts that a server has added', () => {
  const text = '<html>\n<head>\n</head>\n<body></body>';
  const script = '<script>\nrun();\n</script>\n';
  const first = fileOf(Buffer.from(text));
  const second = first.with([{ file: first, start: 5, end: 5, text: ' lang="en"' }]);
  const third = second.with([{ file: second, start: 23, end: 23, text: '<title>A</title>' }]);
  expect(servedWithEdits(text.replace('</head>', `${script}</head>`), third)).toBe(
    `<html lang="en">\n<head><title>A</title>\n${script}</head>\n<body></body>`,
  );
});

import { expect, test } from 'vitest';
import type { FileObstacle } from '../../audit/no-fix.js';
import { SourceFile } from '../source-file.js';
import { editTag } from './edit-tag.js';
import { parseHtml } from './html/markup.js';
import { HtmlTag } from './html/tag.js';

// The edits of JSX have their tables in test/fix/jsx-edits.test.ts.

function edited(markup: string, name: string, edit: object, obstacle?: FileObstacle): string {
  const file = new SourceFile({ id: 'a.html', name: 'a.html', patchName: 'a.html', urls: new Set(), obstacle }, markup);
  const element = parseHtml(markup).elements.find(({ tag }) => tag === name);
  return file.with(editTag({ ...edit, element: new HtmlTag(file, element, false) })).text;
}

const set = (name: string, value: string | null) => ({ kind: 'attribute', name, value });

test.each([
  ['<a ROLE=x id=a>A</a>', set('role', null), '<a id=a>A</a>'],
  ['<a role="x"id="a">A</a>', set('role', null), '<a id="a">A</a>'],
  ['<a id=a role="x"/>A</a>', set('role', null), '<a id=a />A</a>'],
  ['<a class=a>A</a>', { ...set('class', 'b'), isAdded: true }, '<a class="a b">A</a>'],
  ["<a class='a&amp;'>A</a>", { ...set('class', 'b'), isAdded: true }, "<a class='a&amp; b'>A</a>"],
  ['<a>A</a>', { ...set('class', 'b'), isAdded: true }, '<a class="b">A</a>'],
  ['<a id=a>A</a>', set('id', 'b'), '<a id=b>A</a>'],
  ['<a id=a>A</a>', set('id', 'b c'), '<a id="b c">A</a>'],
  ["<a id='a' title>A</a>", set('title', 'B'), "<a id='a' title='B'>A</a>"],
  ['<a\n  id="a"\n>A</a>', set('lang', 'en'), '<a\n  id="a"\n  lang="en"\n>A</a>'],
])('HTML is edited in its author’s way: %j', (from, edit, to) => {
  expect(edited(from, 'a', edit)).toBe(to);
});

test.each([
  ['<p>A', 'p', set('role', null), 'A script sets this role attribute'],
  ['<p>A', 'p', { kind: 'tag', name: 'h2' }, 'This <p> has no end tag'],
  ['<p>A', 'body', set('role', null), 'The parser implied this <body>'],
  ['<p>A', 'body', set('lang', 'en'), 'The parser implied this <body>'],
  ['<p rol=a role=b>', 'p', { kind: 'attributeName', name: 'rol', to: 'role' }, 'This element has role already'],
])('refuses to change %j at its %s', (markup, name, edit, reason) => {
  expect(() => edited(markup, name, edit)).toThrow(reason);
});

test('refuses to change a file that must be left alone', () => {
  expect(() => edited('<p>', 'p', set('id', 'a'), 'read-only')).toThrow('a.html is read-only');
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { applyPatch, diffChars } from 'diff';
import fc from 'fast-check';
import { parse } from 'parse5';
import { expect, test } from 'vitest';
import { fix } from '../../dist/node.js';
import { bytesOf } from '../../src/fix/write/bytes.js';
import { diffOf, patchOf } from '../../src/fix/write/diffs.js';
import { editTag } from '../../src/source/adapters/edit-tag.js';
import { parseHtml } from '../../src/source/adapters/html/markup.js';
import { HtmlTag } from '../../src/source/adapters/html/tag.js';
import { decode } from '../../src/source/encoding.js';
import { SourceFile } from '../../src/source/source-file.js';
import { pagesWithBarriers } from '../../src/testing.js';
import { bytesIn, ENCODINGS } from '../harness/encodings.js';
import { folderWith } from '../harness/files.js';

const seed = Number(process.env.SEED ?? 6);
const runs = (count) => ({ seed, numRuns: count * Number(process.env.MORE_RUNS ?? 1) });

const hostileText = fc
  .array(
    fc.oneof(
      fc.constantFrom('"', "'", '<', '>', '&', '&amp;', '</title>', '-->', '{{', '\\', '$&', 'é', '😀', ' '),
      fc.string({ unit: 'grapheme-ascii', maxLength: 4 }),
    ),
    { maxLength: 8 },
  )
  .map((parts) => parts.join(''));
const attribute = fc.constantFrom(
  '',
  ' alt',
  ' alt=old',
  " alt='~'",
  ' ALT = "old"',
  ' src=a.png',
  '\n    src="~"\n    width="2"',
  ' src=',
);
const pages = fc.record({
  encoding: fc.constantFrom(...ENCODINGS),
  lineBreak: fc.constantFrom('\n', '\r\n'),
  attribute,
  end: fc.constantFrom('>', ' >', ' />'),
});

const find = (node, tag) =>
  node.tagName === tag ? node : node.childNodes?.map((child) => find(child, tag)).find(Boolean);
const attributesOf = (text) =>
  Object.fromEntries(find(parse(text), 'img').attrs.map(({ name, value }) => [name, value]));

test('any text goes in as text, and every other byte stays', () => {
  fc.assert(
    fc.property(pages, hostileText, ({ encoding, lineBreak, attribute, end }, text) => {
      const bytes = bytesIn(
        encoding,
        `<html>\n<head>\n\t<!-- ~ -->\n</head>\n<p>~ <img${attribute}${end} ~\n`.replaceAll('\n', lineBreak),
      );
      const file = new SourceFile(
        { id: 'page', name: 'page', patchName: 'page', bytes, urls: new Set() },
        decode(bytes),
      );
      const { elements } = parseHtml(file.text);
      const elementOf = (tag) => elements.find((each) => each.tag === tag);
      const placeOf = (tag) => new HtmlTag(file, elementOf(tag), false);
      const edits = [
        ...editTag({ kind: 'insert', element: placeOf('head'), place: 'end', added: { tag: 'title', text } }),
        ...editTag({ kind: 'attribute', element: placeOf('img'), name: 'alt', value: text }),
      ];
      const edited = file.with(edits);
      const written = bytesOf(edited);

      expect(decode(written)).toBe(edited.text);
      expect(attributesOf(edited.text)).toEqual({ ...attributesOf(file.text), alt: text });
      expect(find(parse(edited.text), 'title').childNodes[0]?.value ?? '').toBe(text);
      expect(edited.text.replaceAll(lineBreak, '')).not.toMatch(/[\r\n]/);
      // Taking the edits out again gives the very bytes, unless an old value was replaced.
      let shift = 0;
      const inverse = edits.map(({ start, end, text: added }) => {
        const edit = {
          file: edited,
          start: start + shift,
          end: start + shift + added.length,
          text: file.text.slice(start, end),
        };
        shift += added.length - (end - start);
        return edit;
      });
      if (!attribute.includes("'~'")) expect(bytesOf(edited.with(inverse))).toEqual(bytes);
      expect(applyPatch(file.text, diffOf(edits), { autoConvertLineEndings: false })).toBe(edited.text);
      expect(
        applyPatch(bytes.toString('latin1'), patchOf([edited]).toString('latin1'), { autoConvertLineEndings: false }),
      ).toBe(written.toString('latin1'));
    }),
    runs(300),
  );
});

test('generated pages only gain what their fixes add, and a second run changes nothing', async () => {
  const generated = fc.sample(
    fc.tuple(
      pagesWithBarriers('H25', 'H37', 'H44', 'H57'),
      fc.constantFrom(...ENCODINGS.slice(0, 2), ...ENCODINGS.slice(5)),
      fc.constantFrom('\n', '\r\n'),
    ),
    runs(5),
  );
  const files = Object.fromEntries(
    generated.map(([{ html }, encoding, lineBreak], index) => {
      const markup = html
        .replace(/[^\n -}]/gu, (character) => `&#${character.codePointAt(0)};`)
        .replace('</body>', '\n<p style="color: #999">Fares ~</p>\n</body>');
      return [`${index}.html`, bytesIn(encoding, markup.replaceAll('\n', lineBreak))];
    }),
  );
  const folder = folderWith(files);
  const options = { offline: true, probes: 'none', suggestions: true };
  const first = await fix(folder, options);
  expect(first.files.map(({ status }) => status)).toEqual(generated.map(() => 'written'));

  for (const [name, before] of Object.entries(files)) {
    const after = readFileSync(join(folder, name));
    const [old, now] = [before, after].map((bytes) => decode(bytes));
    expect(after.subarray(0, 3)).toEqual(before.subarray(0, 3));
    expect(now.includes('\r\n') ? /[^\r]\n/.test(now) : old.includes('\r\n')).toBe(false);
    // The old colour, and a blank or wrong value here and there, are all that may go.
    const lost = diffChars(old.replace('#999', '#767676'), now).filter(({ removed }) => removed);
    expect(lost.map(({ value }) => value).join('')).toMatch(/^[\s\w-]{0,20}$/);
  }
  const second = await fix(folder, options);
  const listOf = (pages) => pages.map(({ findings }) => findings.map(({ rule, selector }) => `${rule} ${selector}`));
  expect([second.files, second.patch]).toEqual([[], '']);
  expect(listOf(second.pages)).toEqual(listOf(first.remaining));
}, 120_000);

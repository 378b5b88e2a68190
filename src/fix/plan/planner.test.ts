import { expect, test } from 'vitest';
import { englishOf } from '../../messages/message.js';
import { editTag } from '../../source/adapters/edit-tag.js';
import { parseHtml } from '../../source/adapters/html/markup.js';
import { HtmlTag } from '../../source/adapters/html/tag.js';
import { jsxTreeOf } from '../../source/adapters/jsx/syntax.js';
import { JsxTag } from '../../source/adapters/jsx/tag.js';
import { attributeNamed, type SourceTag } from '../../source/adapters/source-tag.js';
import { SourceFile } from '../../source/source-file.js';
import { SourceFiles } from '../../source/source-files.js';
import type { AuthoredStyle, Shade } from '../../source/styles/style-adapter.js';
import { editsOf } from './plan.js';
import { planFixes } from './planner.js';

const PALETTE: Shade[] = [
  { text: 'grey-400', colour: [170, 170, 170, 1] },
  { text: 'grey-500', colour: [136, 136, 136, 1] },
  { text: 'grey-600', colour: [102, 102, 102, 1] },
  { text: 'grey-700', colour: [68, 68, 68, 1] },
];

/** What a style adapter for utility classes would give for `grey-400`. */
const utilityClass: AuthoredStyle = {
  obstacle: undefined,
  locate: async () => undefined,
  keyOf: () => 'grey-400',
  shadesOf: (_, direction) => (direction === 'darker' ? PALETTE.slice(1) : []),
  edit: (change, tags) =>
    tags.flatMap((tag) => {
      const { start = 0, end = 0 } = attributeNamed(tag, 'class')?.valueSpan ?? {};
      const value = tag.file.text.slice(start, end).replace(change.token.text, change.text);
      return editTag({ kind: 'attribute', element: tag, name: 'class', value });
    }),
};

const fileOf = (name: string, text: string) =>
  new SourceFile({ id: name, name, patchName: name, urls: new Set() }, text);

function htmlTagsIn(text: string): SourceTag[] {
  const file = fileOf('page.html', text);
  const paragraphs = parseHtml(text).elements.filter(({ tag }) => tag === 'p');
  return paragraphs.map((element) => new HtmlTag(file, element, false));
}

async function jsxTagsIn(text: string): Promise<SourceTag[]> {
  const file = fileOf('page.jsx', text);
  const tree = await jsxTreeOf(file);
  return [...tree.elements.values()].map((path) => new JsxTag(file, tree, path, { count: 1 }));
}

/** Plans for text in `grey-400` on white. */
function planFor(tags: SourceTag[]) {
  const token = { ...PALETTE[0], start: 0, declaration: { property: 'color', selector: '.grey-400' } };
  const contrast = { foreground: token.colour, background: [255, 255, 255, 1], needed: 4.5 };
  const edit = { kind: 'colour', property: 'color', contrast, element: { token, authored: utilityClass } };
  const cases = tags.map((tag) => ({ tag, fixes: [{ isSafe: true, edits: [edit] }] }));
  const trace = { cases, uses: [], orderTies: [], hosts: [] };
  return planFixes(new SourceFiles([]), [trace], { takesSuggestions: false });
}

test.each([
  ['HTML', htmlTagsIn, '<p class="wide grey-400">A</p><p class=grey-400>B</p>'],
  ['JSX', jsxTagsIn, `[<p className="wide grey-400">A</p>, <p className='grey-400'>B</p>]`],
])('a style adapter mends a colour in %s, with the nearest of its own shades that passes', async (_, tagsIn, text) => {
  const tags = await tagsIn(text);
  const { plans } = planFor(tags);
  expect(tags[0].file.with(editsOf(plans)).text).toBe(text.replaceAll('grey-400', 'grey-600'));
});

test('a style adapter’s edit of markup is refused for the same reasons as a rule’s', async () => {
  const { plans, refusals } = planFor(await jsxTagsIn('<p className={tone}>A</p>'));
  expect(plans).toEqual([]);
  expect([...refusals.values()].map(({ code, message }) => [code, englishOf(message)])).toEqual([
    ['expression', 'The value of className is an expression, so it must be mended by hand.'],
  ]);
});

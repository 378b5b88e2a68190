import { expect, test } from 'vitest';
import { SourceFile } from '../../source-file.js';
import { editTag } from '../edit-tag.js';
import { MetadataTitle, titleLiteralIn } from './next-title.js';

async function retitled(code: string, text = 'Fares', name = 'app/fares/page.tsx') {
  const file = new SourceFile({ id: name, name, patchName: name, urls: new Set() }, code);
  const literal = await titleLiteralIn(file, 'Untitled');
  return literal && file.with(editTag({ kind: 'text', text, element: new MetadataTitle(file, literal) })).text;
}

test.each([
  'export const metadata = { title: "Untitled" };',
  "export const metadata: Metadata = { description: 'Ferries', 'title': 'Untitled' };",
  'export const metadata = { title: { absolute: "Untitled" } } satisfies Metadata;',
  'export const revalidate = 1, metadata = { title: { template: "%s", default: "Untitled" as const } };',
])('the title is changed where it is written: %s', async (code) => {
  expect(await retitled(code)).toBe(code.replace('Untitled', 'Fares'));
});

test('a heading with quotation marks or a backslash stays one string', async () => {
  expect(await retitled("export const metadata = { title: 'Untitled' };", `Ann's "A\\B"`)).toBe(
    String.raw`export const metadata = { title: 'Ann\'s "A\\B"' };`,
  );
});

test.each([
  'const metadata = { title: "Untitled" };',
  'export const metadata = { title, openGraph: { title: "Untitled" } };',
  'export const metadata = { title: "Untitled" + suffix };',
  'export const generateMetadata = () => ({ title: "Untitled" });',
  'export const metadata = { title: "Untitled"',
])('another string is not taken for the title: %s', async (code) => {
  expect(await retitled(code)).toBeUndefined();
});

test.each(['app/layout.tsx', 'app/fares/[id]/page.tsx'])('one page’s heading does not go into %s', async (name) => {
  await expect(retitled('export const metadata = { title: "Untitled" };', 'Fares', name)).rejects.toThrow(
    'Several pages may share this title',
  );
});

import type { SourceFile, Span } from '../../source-file.js';
import type { SourceFiles } from '../../source-files.js';
import { isInOutputFolder } from './project-files.js';
import type { RenderedPage } from './rendered-page.js';

const withLineFeeds = (text: string): string => text.replace(/\r\n?/g, '\n');

function onlyOne<Item>(items: readonly Item[]): Item | undefined {
  return items.length === 1 ? items[0] : undefined;
}

/** The file that a linked sheet is a copy of. `local` is the one at the sheet's address, if it has the same text. */
export async function originalOfSheet(
  page: RenderedPage,
  { roots, areEditsBuilt }: SourceFiles,
  text: string,
  local: SourceFile | undefined,
): Promise<SourceFile | undefined> {
  const { id = '' } = local?.facts ?? {};
  if (local && !page.isBuilt && !roots.some((root) => isInOutputFolder(root, id))) return undefined;
  const original = onlyOne((await page.project.sheets).filter((file) => file.text === text && file.facts.id !== id));
  if (original) original.facts.isCopied = true;
  // Where a build has been run, the files that it writes are known already.
  if (local && page.isBuilt && !areEditsBuilt) local.facts.obstacle = 'generated';
  return original;
}

/** Where the text of a `<style>` is written: in a template, or in a sheet that one includes. */
export function originalOfStyle(page: RenderedPage, text: string): (Span & { file: SourceFile }) | undefined {
  const places: (Span & { file: SourceFile })[] = [];
  for (const [{ tokens }, file] of page.project.files) {
    for (const [index, token] of tokens.entries()) {
      const next = tokens[index + 1];
      if (token.kind !== 'start' || token.name !== 'style' || next?.kind !== 'end') continue;
      const span = { start: token.end, end: next.start };
      if (withLineFeeds(file.text.slice(span.start, span.end)) === text) places.push({ ...span, file });
    }
  }
  return onlyOne(places);
}

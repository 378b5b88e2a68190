import type { TraceContext } from '../context.js';
import type { ElementRecord } from '../in-page/elements.js';
import type { SourceFile } from '../source-file.js';
import { readServedDocument, type ServedDocument } from './html/served-document.js';
import { sourceAdapters } from './index.js';
import type { Place, SourceTag } from './source-tag.js';
import { type RenderedPage, renderedPageOf } from './templates/rendered-page.js';

export interface Places {
  served: ServedDocument;
  /** Set if templates or Markdown under the root may have made the page. */
  rendered?: RenderedPage;
  /** By the numbers of the elements. */
  places: Place[];
  /** The files of the elements that have no tag in a local file, where those are sure. */
  files: Map<number, SourceFile>;
  /** Names each element in a way that holds from one load to the next, whatever has been fixed. */
  stableIds: string[];
}

/** Finds each element that the page's side has given a number. */
export async function findPlaces(context: TraceContext): Promise<Places> {
  const served = await readServedDocument(context);
  const numbers = [...served.elements.keys()];
  const tags = new Map<number, SourceTag>();
  const rendered = await renderedPageOf(context, served);
  // A tag in a response or in a build's output gives way to the one that it was made from.
  const isPlaced = (number: number): boolean =>
    tags.get(number)?.file.facts.path !== undefined && !(rendered && tags.get(number) === served.places[number]);
  for (const adapter of sourceAdapters) {
    const elements = numbers.filter((number) => !isPlaced(number));
    if (elements.length === 0) break;
    for (const [number, tag] of await adapter.findTags({ context, served, elements })) tags.set(number, tag);
  }
  const files = new Map<number, SourceFile>();
  for (const adapter of sourceAdapters) {
    const elements = numbers.filter((number) => !isPlaced(number) && !files.has(number));
    if (elements.length === 0) break;
    for (const [number, file] of (await adapter.findFiles?.({ context, served, elements })) ?? [])
      files.set(number, file);
  }

  function stableIdOf(number: number): string {
    const found = tags.get(number);
    if (found) return found.stableId;
    const { anchor, index, tag } = served.elements[number] as ElementRecord;
    return anchor ? stableIdOf(anchor.element) + anchor.steps : `${tag} ${index}`;
  }
  const placeOf = (number: number): Place =>
    tags.get(number) ?? (served.places[number] === 'script' ? 'script' : 'unknown');
  return { served, rendered, files, places: numbers.map(placeOf), stableIds: numbers.map(stableIdOf) };
}

import type { SourceAdapter, TagSearch } from '../source-adapter.js';
import { type RenderedPage, renderedPageOf } from './rendered-page.js';

async function findEach<Found>(
  { context, served, elements }: TagSearch,
  find: (page: RenderedPage, offset: number | undefined) => Found | undefined,
): Promise<Map<number, Found>> {
  const found = new Map<number, Found>();
  const page = await renderedPageOf(context, served);
  for (const number of page ? elements : []) {
    const one = find(page as RenderedPage, served.response?.offsetOf(number));
    if (one) found.set(number, one);
  }
  return found;
}

/** For pages that a build or a server has rendered from templates and Markdown. */
export const templatesAdapter: SourceAdapter = {
  findTags: (search) => findEach(search, (page, offset) => page.tagAt(offset)),
  findFiles: (search) => findEach(search, (page, offset) => page.fileAt(offset)),
};

import type { SourceAdapter } from '../source-adapter.js';
import { type SourceTag, tagAt } from '../source-tag.js';

/** For markup that reaches the browser as it is written. */
export const htmlAdapter: SourceAdapter = {
  async findTags({ served, elements }) {
    const tags = new Map<number, SourceTag>();
    for (const number of elements) {
      const tag = tagAt(served.places[number]);
      if (tag) tags.set(number, tag);
    }
    return tags;
  },
};

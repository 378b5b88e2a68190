import type { PageDocument } from '../browser/page-document.js';
import type { Places } from './adapters/places.js';
import type { TraceContext } from './context.js';
import type { ElementAppearance, StyleValues } from './in-page/appearance.js';

/** One element as one load of its page showed it. */
export interface ShownElement extends ElementAppearance {
  parent?: ShownElement;
  style: StyleValues;
  /** The path of the frames that it is in. */
  frames: string;
  /** Set if its tag is in the document's source: the id of that file, and the tag's stable id there. */
  written?: { file: string; stableId: string };
}

/** Has each document note how it looks, for `appearanceOf` to fetch once the page's source is known. */
export async function noteAppearances(top: PageDocument): Promise<void> {
  for (const document of top.all) {
    const noting = (document.world as unknown as TraceContext['world']).call('noteAppearance');
    // A frame may go away at any time, and the page is checked all the same.
    await (document.frame ? noting.catch(() => {}) : noting);
  }
}

export async function appearanceOf(
  { world }: TraceContext,
  { served }: Places,
  frames: string,
): Promise<ShownElement[]> {
  const { elements, styles } = await world.call('describeAppearance');
  const shown: ShownElement[] = [];
  for (const { parent, style, sequence, ...appearance } of elements) {
    const tag = served.tagInSequence(sequence);
    shown.push({
      ...appearance,
      frames,
      parent: shown[parent],
      style: styles[style] as StyleValues,
      written: tag && { file: tag.file.facts.id, stableId: tag.stableId },
    });
  }
  return shown;
}

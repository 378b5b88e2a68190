import { type ClueSearch, NO_TAG } from '../components/framework.js';
import type { Clue } from '../tree/matcher.js';
import type { PageNode } from '../tree/page-node.js';
import type { VNodeRecord } from './in-page/vnodes.js';
import { RenderedTags } from './rendered-tags.js';

const isLibrary = ({ file }: VNodeRecord): boolean => file === undefined || file.includes('node_modules');

function clueOf(rendered: RenderedTags, own: VNodeRecord, node: PageNode): Clue {
  const chain = new Set<VNodeRecord>([own]);
  for (const record of chain) chain.add(rendered.ownerOf(record) ?? record);
  const levels = [...chain];
  // A library's element is put down to the use of the library's component.
  const first = levels.findIndex((record) => !isLibrary(record));
  if (first < 0) return NO_TAG;
  const [tags = [], ...uses] = levels.slice(first).map((record) => rendered.tagsOf(record));
  return {
    tags: new Set(tags),
    isIndirect: first > 0 && !tags.every(({ rendersAs }) => rendersAs === node.name),
    uses: uses.map((each) => new Set(each)),
  };
}

export function vueCluesOf({ project, marks, vnodes }: ClueSearch): Map<PageNode, Clue> {
  const clues = new Map<PageNode, Clue>();
  // A production build names no files.
  if (vnodes.every(isLibrary)) return clues;
  const rendered = new RenderedTags(project, vnodes);
  for (const [node, mark] of marks) {
    const record = mark.framework === 'vue' ? vnodes[mark.vnode] : undefined;
    if (record) clues.set(node, clueOf(rendered, record, node));
  }
  return clues;
}

import { inPageScript } from '../../../browser/scripts.js';
import type { SourceFile } from '../../source-file.js';
import type { SourceAdapter, TagSearch } from '../source-adapter.js';
import type { SourceTag } from '../source-tag.js';
import { FoundTags } from '../tree/found-tags.js';
import { type Clue, TagMatcher } from '../tree/matcher.js';
import type { PageNode } from '../tree/page-node.js';
import { pageTreeOf } from '../tree/page-tree.js';
import { frameworks, projectOf } from './frameworks.js';
import type { Mark } from './in-page/marked-tree.js';

interface Found {
  tags: Map<number, SourceTag>;
  files: Map<number, SourceFile>;
}

async function find({ context: { world, files }, served, elements }: TagSearch): Promise<Found | undefined> {
  const project = await projectOf(files);
  if (project.components.length === 0) return undefined;
  const functionDeclaration = `function () {\n${inPageScript('component-marks')}\n}`;
  await world.session.send('Runtime.callFunctionOn', { objectId: await world.mainDocument(), functionDeclaration });
  const records = await world.call('describeMarkedTree', elements);
  const page = pageTreeOf(records, elements);
  const marks = new Map<PageNode, Mark>();
  for (const [index, mark] of records.marks.entries()) if (mark) marks.set(page.nodes[index] as PageNode, mark);

  const search = { project, served, nodes: page.nodes, marks, vnodes: records.vnodes };
  const clues = new Map<PageNode, Clue>(frameworks.flatMap((framework) => [...framework.cluesOf(search)]));
  const matcher = new TagMatcher({
    templates: project.components.map(({ template }) => template),
    componentOf: (tag) => project.templateUsedBy(tag),
    clueOf: (node) => clues.get(node),
  });
  const found = new FoundTags(matcher, page);
  const tags: Found['tags'] = found.tags();
  const headTags = new Map(frameworks.flatMap((framework) => [...(framework.headTagsOf?.(search) ?? [])]));
  for (const [number, node] of page.sought) {
    const tag = headTags.get(node);
    if (tag) tags.set(number, tag);
  }
  return { tags, files: found.files() };
}

/** One search gives the tags and the files of a document. */
const filesOfDocuments = new WeakMap<TagSearch['served'], Map<number, SourceFile>>();

/** For the templates of Vue, Svelte, Astro and Angular. One page may mix them, so they are matched together. */
export const componentsAdapter: SourceAdapter = {
  async findTags(search) {
    const found = await find(search);
    if (found) filesOfDocuments.set(search.served, found.files);
    return found?.tags ?? new Map();
  },
  async findFiles({ served, elements }) {
    return new Map([...(filesOfDocuments.get(served) ?? [])].filter(([number]) => elements.includes(number)));
  },
  mayRenderOnAnyPage: ({ facts }) => /\.(vue|svelte|astro)$/.test(facts.id),
};

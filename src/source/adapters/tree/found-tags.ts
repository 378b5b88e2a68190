import type { SourceFile } from '../../source-file.js';
import type { TagMatcher } from './matcher.js';
import type { PageNode } from './page-node.js';
import type { PageTree } from './page-tree.js';
import { TreeTag } from './tag.js';
import { type TreeElement, templateOf } from './template.js';

const idOf = (tag: TreeElement): string => {
  const { file } = templateOf(tag);
  return `${file.facts.id} ${file.stableIdAt(tag.start)}`;
};

/** Turns a matcher's answers into what a source adapter returns. */
export class FoundTags {
  private readonly matcher: TagMatcher;
  private readonly page: PageTree;
  /** For each tag, the elements that it has made or may have made, each with its uses. */
  private readonly renderings = new Map<TreeElement, Map<PageNode, TreeElement[]>>();

  constructor(matcher: TagMatcher, page: PageTree) {
    this.matcher = matcher;
    this.page = page;
  }

  /** For `findTags`. */
  tags(): Map<number, TreeTag> {
    const tags = new Map<number, TreeTag>();
    for (const [number, node] of this.page.sought) {
      const tag = this.tagOf(node);
      if (tag) tags.set(number, tag);
    }
    return tags;
  }

  /** For `findFiles`. */
  files(): Map<number, SourceFile> {
    const files = new Map<number, SourceFile>();
    for (const [number, node] of this.page.sought) {
      const [file, ...others] = new Set(this.matcher.tagsOf(node).map((tag) => templateOf(tag).file));
      if (file && others.length === 0) files.set(number, file);
    }
    return files;
  }

  tagOf(node: PageNode): TreeTag | undefined {
    const [tag, ...others] = this.matcher.tagsOf(node);
    if (!tag || others.length > 0) return undefined;
    const renderings = this.renderingsOf(tag);
    const uses = renderings.get(node) ?? [];
    const isIndirect = this.matcher.isIndirect(node, tag);
    const alike = [...renderings.keys()].filter(
      (other) => this.matcher.isIndirect(other, tag) === isIndirect && other.name === node.name,
    );
    const stableId = `${idOf(tag)} ${isIndirect ? `in ${node.name}` : ''} ${alike.indexOf(node)}`;
    let use: TreeTag | undefined;
    for (const [level, each] of [...uses.entries()].reverse()) {
      const count = [...renderings.values()].filter((chain) => chain[level] === each).length;
      use = new TreeTag(each, { stableId: `${stableId} ${idOf(each)}`, count, use });
    }
    return new TreeTag(tag, { stableId, count: alike.length, isIndirect, use });
  }

  private renderingsOf(tag: TreeElement): Map<PageNode, TreeElement[]> {
    const { matcher, page, renderings } = this;
    if (!renderings.has(tag)) {
      const made = page.nodes.filter(
        (node) => matcher.candidatesOf(node).has(tag) && matcher.tagsOf(node).includes(tag),
      );
      renderings.set(tag, new Map(made.map((node) => [node, matcher.usesOf(node, tag)])));
    }
    return renderings.get(tag) as Map<PageNode, TreeElement[]>;
  }
}

import { type Change, insertionAt } from '../../source-file.js';
import { type Component, escapeInComponent } from '../components/component.js';
import type { ClueSearch } from '../components/framework.js';
import { HeadTag, titleAddedBy } from '../components/head-tag.js';
import type { SourceTag } from '../source-tag.js';
import type { PageNode } from '../tree/page-node.js';

export function addTitle({ file, script }: Component, text: string): Change {
  const { lineBreak } = file;
  const indent = /^[ \t]+(?=\S)/m.exec(file.text)?.[0] ?? '\t';
  const title = `${lineBreak}${indent}<title>${escapeInComponent(text, file)}</title>`;
  const head = /^<svelte:head\s*>/m.exec(file.text);
  if (head) return { ...insertionAt(head.index + head[0].length, title), claim: 'title' };
  const block = `<svelte:head>${title}${lineBreak}</svelte:head>`;
  const gap = lineBreak + lineBreak;
  const change = script
    ? insertionAt(file.text.indexOf('>', script.end) + 1, gap + block)
    : insertionAt(0, block + gap);
  return { ...change, claim: 'title' };
}

/** A title in SvelteKit's `app.html` would come before that of every page, so a missing one goes into the page's own file. */
export function svelteHeadOf({ project, nodes, marks }: ClueSearch): Map<PageNode, SourceTag> {
  const head = nodes.find(({ name }) => name === 'head');
  const places = [...marks.values()].flatMap((mark) =>
    mark.framework === 'svelte' ? [mark.place, ...mark.frames] : [],
  );
  const path = places.find(({ file }) => /\+page(@[^/]*)?\.svelte$/.test(file))?.file;
  const [page] = path ? project.componentsAt(path) : [];
  if (!head || !page || head.children.some(({ name }) => name === 'title')) return new Map();
  const tag = new HeadTag(page.file, 'head', (edit) => {
    const title = titleAddedBy(edit);
    return title === undefined ? undefined : [addTitle(page, title)];
  });
  return new Map([[head, tag]]);
}

import { type ClueSearch, NO_TAG } from '../components/framework.js';
import { cluesFromPositions, type Positioned } from '../components/positions.js';
import type { Project } from '../components/project.js';
import { hasNameOf } from '../tree/likeness.js';
import type { Clue } from '../tree/matcher.js';
import type { PageNode } from '../tree/page-node.js';
import { nodesIn, type TreeElement } from '../tree/template.js';
import type { SvelteMark, SveltePlace } from './in-page/mark.js';

const isLibrary = ({ file }: SveltePlace): boolean => file.includes('node_modules');

function tagAt(project: Project, { file, line, column }: SveltePlace): TreeElement | undefined {
  const template = project.templateAt(file);
  const lineStart = template?.file.lineStarts[line - 1];
  return lineStart === undefined ? undefined : template?.elements.find(({ start }) => start === lineStart + column);
}

/**
 * The frames hold the uses of the components that a file's markup is in, and also of those that it is only content for.
 * A use is that of the file's own component if it is the next frame after the file's own.
 */
function usesAround(project: Project, own: string, frames: SvelteMark['frames']): Set<TreeElement>[] {
  const uses: Set<TreeElement>[] = [];
  let [holder, previous] = [own, own];
  for (const frame of frames) {
    if (frame.isUse && previous === holder && frame.file !== holder) {
      const tag = tagAt(project, frame);
      if (!tag?.isComponent) break;
      const used = project.templateUsedBy(tag);
      // A `<slot>` leaves no frame, so a component that passes its content on looks like the holder.
      const passesContentOn = [...nodesIn(tag.children)].some(({ kind }) => kind === 'slot');
      if (used ? used !== project.templateAt(holder) : passesContentOn) break;
      uses.push(new Set([tag]));
      holder = frame.file;
    }
    previous = frame.file;
  }
  return uses;
}

/** A library's element is put down to the use of the library's component. */
function libraryClueOf(project: Project, { frames }: SvelteMark): Clue {
  const index = frames.findIndex((frame) => !isLibrary(frame));
  const frame = frames[index];
  const tag = frame?.isUse ? tagAt(project, frame) : undefined;
  if (!frame || !tag?.isComponent || project.templateUsedBy(tag)) return NO_TAG;
  return { tags: new Set([tag]), isIndirect: true, uses: usesAround(project, frame.file, frames.slice(index + 1)) };
}

export function svelteCluesOf({ project, nodes, marks }: ClueSearch): Map<PageNode, Clue> {
  const clues = new Map<PageNode, Clue>();
  const positioned: (Positioned & { mark: SvelteMark })[] = [];
  const inSvelte = new Set<PageNode | undefined>();
  for (const node of nodes) {
    const mark = marks.get(node);
    if (mark?.framework !== 'svelte') {
      // It comes from `{@html}` or from a script, unless it is the content of an island of Astro's.
      if (inSvelte.has(node.parent) && !mark && !node.isInWrapper) {
        clues.set(node, NO_TAG);
        inSvelte.add(node);
      }
      continue;
    }
    inSvelte.add(node);
    const template = project.templateAt(mark.place.file);
    const tag = tagAt(project, mark.place);
    if (template) positioned.push({ node, template, mark, tags: tag && hasNameOf(tag, node) ? [tag] : [] });
    else clues.set(node, isLibrary(mark.place) ? libraryClueOf(project, mark) : NO_TAG);
  }
  const located = cluesFromPositions(positioned);
  for (const { node, mark } of positioned) {
    const clue = located.get(node) as Clue;
    clues.set(node, clue.isExact ? { ...clue, uses: usesAround(project, mark.place.file, mark.frames) } : clue);
  }
  return clues;
}

import { groupsByKey } from '../../../page/groups.js';
import type { Clue } from '../tree/matcher.js';
import type { PageNode } from '../tree/page-node.js';
import { isOpaque, type Template, type TreeElement } from '../tree/template.js';

/** An element, its template, and the tags of its name that are at the position that the build has noted. */
export interface Positioned {
  node: PageNode;
  template: Template;
  /** Not set if the build has noted only the file. */
  tags?: TreeElement[];
}

/**
 * A preprocessor shifts a file's positions, and so does an edit that the server has yet to take up. One may then hit another
 * tag of the same name, so they count only if none of the file's has missed.
 */
export function cluesFromPositions(positioned: readonly Positioned[]): Map<PageNode, Clue> {
  const clues = new Map<PageNode, Clue>();
  for (const ofFile of groupsByKey(positioned, ({ template }) => template.file.facts.id).values()) {
    const areSound = ofFile.every(({ tags }) => tags?.length !== 0);
    const all = new Set(ofFile[0]?.template.elements.filter((tag) => !isOpaque(tag)));
    for (const { node, tags } of ofFile)
      clues.set(node, areSound && tags ? { tags: new Set(tags), isExact: tags.length === 1 } : { tags: all });
  }
  return clues;
}

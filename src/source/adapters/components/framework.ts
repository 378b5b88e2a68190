import type { SourceFile } from '../../source-file.js';
import type { SourceFiles } from '../../source-files.js';
import type { ServedDocument } from '../html/served-document.js';
import type { SourceTag } from '../source-tag.js';
import type { Clue } from '../tree/matcher.js';
import type { PageNode } from '../tree/page-node.js';
import type { VNodeRecord } from '../vue/in-page/vnodes.js';
import type { Component } from './component.js';
import type { Mark } from './in-page/marked-tree.js';
import type { Project } from './project.js';

/** What a framework reads its clues from. */
export interface ClueSearch {
  project: Project;
  served: ServedDocument;
  /** Each comes after its parent. */
  nodes: readonly PageNode[];
  marks: ReadonlyMap<PageNode, Mark>;
  /** What Vue has rendered, to which its marks refer. */
  vnodes: readonly VNodeRecord[];
}

/** What the adapter for components needs to know of one framework. */
export interface Framework {
  /** A glob for the files that may hold its components. */
  pattern: string;
  /** A package that a project has if it uses the framework. Only needed if other projects have such files too. */
  requires?: string;
  /** There are none in a file with errors, or in a project that lacks the compiler. */
  componentsIn(file: SourceFile, files: SourceFiles): Promise<Component[]>;
  /** For the elements of which its development build tells something. */
  cluesOf(search: ClueSearch): Map<PageNode, Clue>;
  /** For `<html>` and `<head>`, where a component adds to them in a way of its own. */
  headTagsOf?(search: ClueSearch): Map<PageNode, SourceTag>;
}

/** For an element that is known to come from no template. */
export const NO_TAG: Clue = { tags: new Set() };

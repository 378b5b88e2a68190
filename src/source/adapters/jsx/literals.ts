import type { JSXElement } from '@babel/types';
import type { Rank, Rendering } from '../../../react/renderings.js';
import type { TraceContext } from '../../context.js';
import type { SourceFile } from '../../source-file.js';
import { projectFiles } from '../../styles/project-files.js';
import { mayGive } from './likeness.js';
import {
  attributesOf,
  childrenOf,
  hostTagOf,
  isMdx,
  type JsxNode,
  jsxTreeOf,
  literalOf,
  type NodePath,
  nameOf,
  spanOf,
} from './syntax.js';
import { JsxTag } from './tag.js';

// Where React has no record of an element's JSX, its props may still lead there: by a string that the project has only once.

const SCRIPTS = '**/*.{js,jsx,ts,tsx,mjs,mdx}';
const TEST = /\.(test|spec|stories)\.\w+$/;
/** A shorter string may come from anywhere. */
const SHORTEST = 4;
/** A library gives these the same few values as the app does. */
const COMMON = /^(type|role|rel|target|method|loading|decoding|dir|aria-(?!label$).*)$/;

/** Text between tags has no quotes, nor has an address in Markdown. */
function holds(file: SourceFile, prop: string, value: string): boolean {
  const { text } = file;
  if (isMdx(file) && text.includes(`](${value})`)) return true;
  const quotes = prop === 'children' ? [''] : ['"', "'", '`'];
  return quotes.some((quote) => text.includes(quote + value + quote));
}

function isWrittenIn(node: JsxNode, prop: string, value: string): boolean {
  if (prop === 'children') return childrenOf(node).some((child) => typeof child === 'string' && child.trim() === value);
  return attributesOf(node).some((each) => nameOf(each.name) === prop && literalOf(each.value) === value);
}

/** The tag of an element, or its file if several tags there may have made it. */
export async function findByLiterals(
  { files }: TraceContext,
  { tag, props, ranksByProp }: Rendering,
): Promise<JsxTag | SourceFile | undefined> {
  let sureFile: SourceFile | undefined;
  for (const [prop, value] of Object.entries(props)) {
    if (!value || value.length < SHORTEST || COMMON.test(prop)) continue;
    const scripts = (await projectFiles(files, SCRIPTS)).filter(({ facts }) => !TEST.test(facts.id));
    const [file, ...others] = scripts.filter((each) => holds(each, prop, value));
    if (!file || others.length > 0) continue;
    if (isMdx(file) && /^(src|href)$/.test(prop)) sureFile = file;
    const tree = await jsxTreeOf(file);
    if (!tree) continue;
    const writers = [...tree.elements.values()].filter(({ node }) => isWrittenIn(node, prop, value));
    // A component that is given the string may put it on an element of its own, in any file.
    const isAccountedFor =
      writers.length === file.text.split(value).length - 1 && writers.every(({ node }) => hostTagOf(node));
    const fitting = writers.filter(({ node }) => hostTagOf(node) === tag && mayGive(node, props));
    const [path] = fitting;
    if (!isAccountedFor || !path) continue;
    sureFile = file;
    if (fitting.length > 1) continue;
    const { nth, count } = ranksByProp[prop] as Rank;
    const stableId = `${file.facts.id} ${file.stableIdAt(spanOf(path.node).start)}  ${nth}`;
    return new JsxTag(file, tree, path as NodePath<JSXElement>, { stableId, isIndirect: false, count });
  }
  return sureFile;
}

import type { JSXElement } from '@babel/types';
import type { Clue, Rendering } from '../../../react/renderings.js';
import type { TraceContext } from '../../context.js';
import type { SourceAdapter, TagSearch } from '../source-adapter.js';
import { PageScripts } from './scripts.js';
import { isCompiledIntoScript, scriptWithJsxEdits } from './simulation.js';
import {
  attributesOf,
  childrenOf,
  hostTagOf,
  isJsx,
  type JsxNode,
  type JsxTree,
  jsxNameOf,
  jsxTreeOf,
  lastSpreadOf,
  literalOf,
  type NodePath,
  nameOf,
  spanOf,
} from './syntax.js';
import { JsxTag } from './tag.js';

type Props = NonNullable<Clue['props']>;

function mayGive(node: JsxNode, props: Props): boolean {
  const written = new Map(attributesOf(node).map(({ name, value }) => [nameOf(name), literalOf(value)]));
  const [first, ...others] = childrenOf(node);
  if (first) written.set('children', typeof first === 'string' && others.length === 0 ? first : undefined);
  written.delete('key');
  if (lastSpreadOf(node)) return [...written.keys()].every((name) => name in props);
  const squeezed = (text: string | null | undefined): string | undefined => text?.replace(/\s+/g, '');
  return (
    written.size === Object.keys(props).length &&
    [...written].every(
      ([name, value]) => name in props && (typeof value !== 'string' || squeezed(value) === squeezed(props[name])),
    )
  );
}

function statementOf(path: NodePath): NodePath {
  let top = path;
  while (top.parent?.parent) top = top.parent;
  return top;
}

/** Of the JSX that a component may have returned in the place of what it first did, the one that gives these props. */
function successorOf(first: NodePath<JsxNode>, { elements }: JsxTree, props: Props): NodePath<JsxNode> | undefined {
  const isInHost = ({ parent }: NodePath): boolean => isJsx(parent?.node) && hostTagOf(parent.node) !== undefined;
  const isAlternative = (path: NodePath<JsxNode>): boolean =>
    jsxNameOf(path.node) === jsxNameOf(first.node) && !isInHost(path) && statementOf(path) === statementOf(first);
  const fitting = [...elements.values()].filter(
    (path) => (path === first || isAlternative(path)) && mayGive(path.node, props),
  );
  return fitting.length === 1 ? fitting[0] : undefined;
}

async function tagOf(
  { files }: TraceContext,
  scripts: PageScripts,
  { tag, clues, nth, count }: Rendering,
): Promise<JsxTag | undefined> {
  for (const [depth, clue] of clues.entries()) {
    const origin = clue ? await scripts.follow(clue) : 'library';
    if (origin === 'library') continue;
    if (!origin) return undefined;
    const file = files.current(origin.original.file);
    const tree = await jsxTreeOf(file);
    const first = tree?.elements.get(origin.original.stableIds.get(origin.call) ?? '');
    const path = tree && first && clue?.props ? successorOf(first, tree, clue.props) : first;
    if (!tree || path?.node.type !== 'JSXElement') return undefined;
    const isIndirect = depth > 0;
    const written = hostTagOf(path.node);
    if (written !== undefined && (isIndirect || written !== tag)) return undefined;
    const { start } = spanOf(path.node);
    // A library's component may make many elements, each with code of its own.
    const inLibrary = isIndirect ? `${tag} ${clues[0]?.line}` : '';
    const stableId = `${file.facts.id} ${file.stableIdAt(start)} ${inLibrary} ${nth}`;
    return new JsxTag(file, tree, path as NodePath<JSXElement>, { stableId, isIndirect, count });
  }
  return undefined;
}

async function findTags({ context, elements }: TagSearch): Promise<Map<number, JsxTag>> {
  const tags = new Map<number, JsxTag>();
  const renderings = await context.world.call('describeRenderings', elements);
  if (!renderings.some(Boolean)) return tags;
  return PageScripts.with(context, async (scripts) => {
    for (const [index, number] of elements.entries()) {
      const rendering = renderings[index];
      const tag = rendering && (await tagOf(context, scripts, rendering));
      if (tag) tags.set(number, tag);
    }
    return tags;
  });
}

/** For the elements that a development build of React has rendered. */
export const jsxAdapter: SourceAdapter = {
  findTags,
  mayRenderOnAnyPage: ({ facts }) => /\.[cm]?[jt]sx?$/.test(facts.id),
  canEditScripts: isCompiledIntoScript,
  editScript: scriptWithJsxEdits,
};

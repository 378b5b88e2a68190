import type { JSXElement } from '@babel/types';
import type { Clue, Rendering } from '../../../react/renderings.js';
import { type CodeLocation, codeLocationAt } from '../../code-frame.js';
import type { TraceContext } from '../../context.js';
import type { SourceFile } from '../../source-file.js';
import { PageScripts } from './scripts.js';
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

export interface JsxPlace {
  kind: 'jsx';
  sighting: CodeLocation;
  file: SourceFile;
  tree: JsxTree;
  path: NodePath<JSXElement>;
  /** The JSX is not the element's own, but the use of a component whose code can't be shown. */
  isIndirect: boolean;
  /** The number of elements on the page that the same JSX has made. */
  count: number;
  /** Holds when a fix adds elements around it. */
  stableId: string;
}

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
  const isRival = (path: NodePath<JsxNode>): boolean =>
    jsxNameOf(path.node) === jsxNameOf(first.node) && !isInHost(path) && statementOf(path) === statementOf(first);
  const fitting = [...elements.values()].filter(
    (path) => (path === first || isRival(path)) && mayGive(path.node, props),
  );
  return fitting.length === 1 ? fitting[0] : undefined;
}

async function placeOf(
  { files }: TraceContext,
  scripts: PageScripts,
  { tag, clues, nth, count }: Rendering,
): Promise<JsxPlace | undefined> {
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
    const sighting = codeLocationAt(file, start);
    return { kind: 'jsx', sighting, file, tree, path: path as NodePath<JSXElement>, isIndirect, count, stableId };
  }
  return undefined;
}

/** Finds the JSX of those of the elements that a development build of React has rendered. */
export async function jsxPlacesOf(context: TraceContext, numbers: number[]): Promise<Map<number, JsxPlace>> {
  const places = new Map<number, JsxPlace>();
  const renderings = numbers.length > 0 ? await context.world.call('describeRenderings', numbers) : [];
  if (!renderings.some(Boolean)) return places;
  return PageScripts.with(context, async (scripts) => {
    for (const [index, number] of numbers.entries()) {
      const rendering = renderings[index];
      const place = rendering && (await placeOf(context, scripts, rendering));
      if (place) places.set(number, place);
    }
    return places;
  });
}

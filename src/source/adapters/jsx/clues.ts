import type { JSXElement } from '@babel/types';
import { serverFileOf } from '../../../react/fiber.js';
import type { Rank, Rendering } from '../../../react/renderings.js';
import type { TraceContext } from '../../context.js';
import { SourceFile } from '../../source-file.js';
import { successorOf } from './likeness.js';
import { componentAround, passingTo } from './props.js';
import type { PageScripts } from './scripts.js';
import { hostTagOf, type JsxTree, jsxNameOf, jsxTreeOf, type NodePath, spanOf } from './syntax.js';
import { JsxTag } from './tag.js';

/** The app's own JSX that one of an element's clues leads to. */
interface Written {
  file: SourceFile;
  tree: JsxTree;
  path: NodePath<JSXElement>;
  /** The clue's index. */
  depth: number;
}

/** These components give their element all the props that they do not use themselves. */
const FORWARDING: [modules: RegExp, name: RegExp, tag: string][] = [
  [/^next\/link$/, /./, 'a'],
  [/^next\/image$/, /./, 'img'],
  [/^next\/form$/, /./, 'form'],
  [/^(react-router(-dom)?|@remix-run\/react|@tanstack\/react-router)$/, /^(Nav)?Link$/, 'a'],
];

const moduleOf = ({ tree, path }: Written): string | undefined =>
  tree.imports.get(jsxNameOf(path.node).replace(/\..*/, ''));

function forwardsTo(written: Written, element: string): boolean {
  const [module = '', name] = [moduleOf(written), jsxNameOf(written.path.node)];
  return FORWARDING.some(([modules, names, tag]) => modules.test(module) && names.test(name) && tag === element);
}

/** A path starts with a dot, and an alias with a sign such as `@/` or `~`. */
const isFromPackage = (written: Written): boolean => /^@?[a-z\d]/.test(moduleOf(written) ?? '');

/** Follows the clues of one element. */
class ClueReader {
  private readonly context: TraceContext;
  private readonly scripts: PageScripts;
  private readonly rendering: Rendering;

  constructor(context: TraceContext, scripts: PageScripts, rendering: Rendering) {
    this.context = context;
    this.scripts = scripts;
    this.rendering = rendering;
  }

  async find(): Promise<JsxTag | SourceFile | undefined> {
    const { clues, tag } = this.rendering;
    for (const depth of clues.keys()) {
      const written = await this.writtenAt(depth);
      if (written === 'library') continue;
      if (!written || written instanceof SourceFile) return depth === 0 ? written : undefined;
      const host = hostTagOf(written.path.node);
      if (host !== undefined && (depth > 0 || host !== tag)) return undefined;
      // A server leaves the frames of libraries out of a stack, so one that it has lost looks the same as theirs.
      if (clues[0]?.isEmpty && !isFromPackage(written)) return undefined;
      return this.tagOf(written, depth > 0 && !forwardsTo(written, tag));
    }
    return undefined;
  }

  private async writtenAt(depth: number): Promise<Written | SourceFile | 'library' | undefined> {
    const clue = this.rendering.clues[depth];
    const origin = clue && !clue.isEmpty ? await this.scripts.follow(clue) : 'library';
    if (!origin || origin === 'library') return origin;
    const file = this.context.files.current(origin.file);
    const tree = await jsxTreeOf(file);
    const first = tree?.elements.get(origin.stableId ?? '');
    const path = tree && first && clue?.props ? successorOf(first, tree, clue.props) : first;
    if (tree && path?.node.type === 'JSXElement') return { file, tree, path: path as NodePath<JSXElement>, depth };
    // JSX that has taken the place of other JSX may be in any file.
    return clue?.props ? undefined : file;
  }

  private async tagOf(written: Written, isIndirect: boolean): Promise<JsxTag> {
    const { file, tree, path, depth } = written;
    const { tag, clues, ranks, passesOn } = this.rendering;
    const { nth, count } = ranks[depth] as Rank;
    // A library's component may make many elements, each with code of its own.
    const inLibrary = depth > 0 ? `${tag} ${clues[0]?.line}` : '';
    // The server and the browser each have a copy of a shared component, and their elements are counted apart.
    const side = serverFileOf(clues[depth]?.file ?? '') === undefined ? '' : ' server';
    const stableId = `${file.facts.id} ${file.stableIdAt(spanOf(path.node).start)} ${inLibrary} ${nth}${side}`;
    const use = await this.componentUseOf(written);
    return new JsxTag(file, tree, path, { stableId, isIndirect, passesOnAria: passesOn[depth], count, use });
  }

  private async componentUseOf({ path, depth }: Written): Promise<JsxTag['use']> {
    const { clues } = this.rendering;
    const component = componentAround(path);
    const outer = component && depth + 1 < clues.length ? await this.writtenAt(depth + 1) : undefined;
    if (!component || typeof outer !== 'object' || outer instanceof SourceFile) return undefined;
    // JSX in a function that is passed on is run by another component than the one whose props it reads.
    const names = [clues[depth]?.owner, jsxNameOf(outer.path.node)];
    const isItsUse = component.name === undefined || names.includes(component.name);
    if (!isItsUse || hostTagOf(outer.path.node) !== undefined) return undefined;
    return { tag: await this.tagOf(outer, false), ...passingTo(path, component) };
  }
}

/** The tag that React's record of an element leads to, or else the file. */
export function findByClues(
  context: TraceContext,
  scripts: PageScripts,
  rendering: Rendering,
): Promise<JsxTag | SourceFile | undefined> {
  return new ClueReader(context, scripts, rendering).find();
}

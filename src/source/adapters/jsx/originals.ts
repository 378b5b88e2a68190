import { realpath } from 'node:fs/promises';
import { isAbsolute, resolve } from 'node:path';
import { originalPositionFor, sourceContentFor, type TraceMap } from '@jridgewell/trace-mapping';
import { groupBy } from '../../../audit/grouping.js';
import type { FileObstacle } from '../../../audit/no-fix.js';
import { decodePath } from '../../../page/addresses.js';
import type { TraceContext } from '../../context.js';
import { isInside, nameOfPath } from '../../paths.js';
import type { SourceFile } from '../../source-file.js';
import { localPathOf } from '../../source-map.js';
import type { JsxCall } from './calls.js';
import type { CompiledScript } from './scripts.js';
import { hostTagOf, type JsxNode, type JsxTree, jsxTreeOf, spanOf } from './syntax.js';

/** A file that a script was compiled from, in the version that the server had. */
export interface JsxOriginal {
  file: SourceFile;
  /** The stable id of the JSX that each call was compiled from, where that is sure. */
  stableIds: Map<JsxCall, string>;
}

const SCRIPT = /\.([cm]?[jt]sx?|mdx)$/;

const plain = (text: string): string => text.replace(/^\ufeff/, '').replaceAll('\r\n', '\n');
const withoutBundler = (source: string): string =>
  (source.startsWith('file:') ? localPathOf(source) : undefined) ??
  source.replace(/^webpack:\/\/[^/]*\/(\.\/)?/, '').replace(/\?.*/s, '');

/** The page has named these paths, so one that leads out of the roots is not read. */
async function localFile({ files }: TraceContext, paths: string[], text?: string): Promise<SourceFile | undefined> {
  for (const path of paths) {
    const real = await realpath(path).catch(() => '');
    if (!SCRIPT.test(real) || !files.roots.some((root) => isInside(root, real))) continue;
    const current = await files.local(path);
    if (!current) continue;
    const versions = files.areEditsBuilt ? [current, current.original] : [current.original];
    const file = versions.find((version) => text === undefined || plain(version.text) === plain(text));
    if (file) return file;
  }
  return undefined;
}

/** A server in a container, or on a copy of the project, has the same files under another folder. */
function endsOf(name: string): string[] {
  const steps = decodePath(name).split(/[/\\]/);
  return steps.map((_, index) => steps.slice(index).join('/')).filter(Boolean);
}

/** The copy in the source map. A fix to it can go into a patch. */
async function copyOf({ files, addresses }: TraceContext, names: string[], text: string): Promise<SourceFile> {
  const path = names.find((each) => isAbsolute(each) && isInside(process.cwd(), each));
  const name = path === undefined ? addresses.nameOf(names.at(-1) as string) : nameOfPath(path);
  const leadsOut = isAbsolute(name) || name.split(/[/\\]/).includes('..');
  let obstacle: FileObstacle | undefined;
  if (files.roots.length > 0) obstacle = 'no-matching-file';
  else if (leadsOut) obstacle = 'outside-working-folder';
  const naming = { ...addresses, nameOf: () => name, obstacleAt: () => obstacle };
  return (await files.response(name, naming, text.replace(/^\ufeff/, ''))).original;
}

/** `noted` is the file's name in the compiler's notes. */
export async function fileOf(
  context: TraceContext,
  map: TraceMap | undefined,
  source: string,
  noted?: string,
): Promise<SourceFile | undefined> {
  const text = (map && sourceContentFor(map, source)) ?? undefined;
  const names = [...(noted === undefined ? [] : [noted]), withoutBundler(source)];
  // Only the same text shows that such a file is the one.
  const moved = text === undefined ? [] : endsOf(withoutBundler(source));
  const served = /^(https?|file):/.test(source) ? await context.addresses.pathOf(source) : undefined;
  const paths = context.files.roots.flatMap((root) => [...names, ...moved].map((name) => resolve(root, name)));
  const local = await localFile(context, served === undefined ? paths : [...paths, served], text);
  if (local || text === undefined) return local;
  // Two sites of a run may each have a file of one name.
  const copy = await copyOf(context, names, text);
  return plain(copy.text) === plain(text) ? copy : undefined;
}

type Pair = [JsxCall, JsxNode];

/** By the line, from 1, and the column, from 0. */
export const startsIn = ({ elements }: JsxTree): Map<string, JsxNode> =>
  new Map([...elements.values()].map(({ node }) => [`${node.loc?.start.line} ${node.loc?.start.column}`, node]));

function pairsOf(calls: readonly JsxCall[], tree: JsxTree, map: TraceMap | undefined): Pair[] {
  const starts = startsIn(tree);
  const pairAt = (call: JsxCall, line: number | null, column: number): Pair[] => {
    const node = starts.get(`${line} ${column}`);
    return node && hostTagOf(node) === call.tag ? [[call, node]] : [];
  };
  // The notes need no columns in the map. But Vite's React plugin may shift them, so they count only if all are right.
  const noted = calls.filter(({ note }) => note);
  const byNotes = noted.flatMap((call) => pairAt(call, call.note?.line ?? 0, (call.note?.column ?? 0) - 1));
  const areNotesRight = noted.length > 0 && byNotes.length === noted.length;
  if (!map) return areNotesRight ? byNotes : [];

  const agrees = ([call, node]: Pair): boolean => originalPositionFor(map, call.start).line === node.loc?.start.line;
  const taken = new Set(areNotesRight && byNotes.some(agrees) ? noted : []);
  const byMap = calls.flatMap((call) => {
    if (taken.has(call)) return [];
    const [ofCall, ofTag] = [originalPositionFor(map, call.start), originalPositionFor(map, call.firstArgument)];
    return [
      ...pairAt(call, ofCall.line, ofCall.column ?? -1),
      ...pairAt(call, ofTag.line, (ofTag.column ?? 0) - 1),
    ].slice(0, 1);
  });
  // A call that the map leaves out gets the place of the one before it.
  const pairs = [...byNotes.filter(([call]) => taken.has(call)), ...byMap];
  return groupBy(pairs, ([, node]) => `${node.start}`).flatMap((group) =>
    group.length === 1 ? group : group.filter(([call]) => taken.has(call)),
  );
}

/** Nothing if the file is not to be had, as no position could be checked against it. */
export async function originalBehind(
  context: TraceContext,
  script: CompiledScript,
  source: string,
): Promise<JsxOriginal | undefined> {
  const calls = (await script.calls).filter((call) => script.sourceOf(call) === source);
  const file = await fileOf(context, script.map, source, calls.find(({ note }) => note)?.note?.file);
  if (!file) return undefined;
  const tree = await jsxTreeOf(file);
  const pairs = tree ? pairsOf(calls, tree, script.map) : [];
  return { file, stableIds: new Map(pairs.map(([call, node]) => [call, file.stableIdAt(spanOf(node).start)])) };
}

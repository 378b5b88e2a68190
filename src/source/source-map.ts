import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import {
  AnyMap,
  decodedMappings,
  originalPositionFor,
  sourceContentFor,
  type TraceMap,
} from '@jridgewell/trace-mapping';
import { type CodeLocation, codeFrameOf } from './code-frame.js';
import type { TraceContext } from './context.js';
import { isInside, nameOfPath } from './paths.js';
import { SourceFile } from './source-file.js';
import type { SourceFiles } from './source-files.js';

/** Through the browser, so that it has the page's cookies and stays offline if that is. */
export async function fetchInBrowser(
  { world: { session, frameId } }: TraceContext,
  url: string,
): Promise<string | undefined> {
  const options = { disableCache: false, includeCredentials: true };
  const { resource } = await session.send('Network.loadNetworkResource', { frameId, url, options });
  if (!resource.success || !resource.stream) return undefined;
  const chunks: Buffer[] = [];
  for (let isDone = false; !isDone; ) {
    const { data, base64Encoded, eof } = await session.send('IO.read', { handle: resource.stream });
    chunks.push(Buffer.from(data, base64Encoded ? 'base64' : 'utf8'));
    isDone = eof;
  }
  await session.send('IO.close', { handle: resource.stream });
  return Buffer.concat(chunks).toString();
}

async function textOfMap(context: TraceContext, address: URL, base: URL): Promise<string | undefined> {
  if (address.protocol === 'data:') return (await fetch(address)).text();
  if (address.protocol === 'file:')
    return base.protocol === 'file:' && /\.(map|json)$/.test(address.pathname) ? readFile(address, 'utf8') : undefined;
  return address.origin === base.origin ? fetchInBrowser(context, address.href) : undefined;
}

/** Some tools on Windows write paths where the map should have URLs. */
function withSlashes<Parsed extends { sources?: (string | null)[] }>(map: Parsed): Parsed {
  return { ...map, sources: map.sources?.map((source) => source?.replaceAll('\\', '/') ?? null) };
}

/** `reference` is what a `sourceMappingURL` comment holds. Nothing for a map that is missing or broken. */
export async function loadSourceMap(
  context: TraceContext,
  reference: string,
  url: string,
  path?: string,
): Promise<TraceMap | undefined> {
  try {
    const base = path === undefined ? new URL(url) : pathToFileURL(path);
    const address = new URL(reference, base);
    const text = await textOfMap(context, address, base);
    // ECMA-426 §10: a map may start with a line that keeps it from running as a script.
    return text === undefined
      ? undefined
      : new AnyMap(
          withSlashes(JSON.parse(text.replace(/^\ufeff|^\)\]\}'.*/, ''))),
          address.protocol === 'data:' ? base.href : address.href,
        );
  } catch {
    return undefined;
  }
}

/** Of a sound map's places, next to none lie inside a word. Of those of a map for other text, about half do. */
const MOST_INSIDE_WORDS = 0.2;

/** A build that rewrites a sheet after it has made the map leaves a map that leads to the wrong lines. */
export function fitsText(map: TraceMap, text: string, lineStarts: readonly number[]): boolean {
  let [places, insideWords] = [0, 0];
  for (const [line, segments] of decodedMappings(map).entries()) {
    for (const [column] of segments) {
      const at = (lineStarts[line] ?? text.length) + column;
      places++;
      if (/^[a-z]{2}$/.test(text.slice(at - 1, at + 1))) insideWords++;
    }
  }
  return insideWords <= places * MOST_INSIDE_WORDS;
}

const copies = new WeakMap<TraceMap, Map<string, SourceFile | undefined>>();

function copyIn(map: TraceMap, source: string, name: string): SourceFile | undefined {
  const known = copies.get(map) ?? new Map<string, SourceFile | undefined>();
  copies.set(map, known);
  const text = known.has(source) ? null : sourceContentFor(map, source);
  if (text !== null) known.set(source, new SourceFile({ id: source, name, patchName: name, urls: new Set() }, text));
  return known.get(source);
}

/** Jekyll names its sources from the project's folder, and not from the map's. The map's copy proves the file. */
async function pathFromRoot(files: SourceFiles, map: TraceMap, source: string): Promise<string | undefined> {
  const written = map.sources[map.resolvedSources.indexOf(source)] ?? '';
  for (const root of files.roots) {
    const path = resolve(root, written);
    const file = isInside(root, path) ? await files.local(path) : undefined;
    if (file && file.text === sourceContentFor(map, source)) return path;
  }
  return undefined;
}

/** The place in the author's source. The line is from 1, and the column from 0. A file outside the root is never read. */
export async function originalOf(
  { files, addresses }: TraceContext,
  map: TraceMap,
  line: number,
  column: number,
): Promise<CodeLocation | undefined> {
  const original = originalPositionFor(map, { line, column });
  if (!original.source) return undefined;
  const named = original.source.startsWith('file:///')
    ? localPathOf(original.source)
    : await addresses.pathOf(original.source);
  const path =
    named !== undefined && existsSync(named) ? named : ((await pathFromRoot(files, map, original.source)) ?? named);
  const name = path === undefined ? original.source.replace(/^webpack:\/\/[^/]*\/(\.\/)?/, '') : nameOfPath(path);
  const local =
    path !== undefined &&
    /\.(css|s[ac]ss|less|styl|pcss|vue|svelte|astro)$/.test(path) &&
    files.roots.some((root) => isInside(root, path))
      ? await files.local(path)
      : undefined;
  const isOutside = local?.facts.obstacle === 'outside-root';
  const file = copyIn(map, original.source, name) ?? (isOutside ? undefined : local);
  const source = { file: name, line: original.line, column: original.column + 1 };
  return { source, codeFrame: file && codeFrameOf(file, source) };
}

/** A map that was made on another system can name what is no path on this one. */
export function localPathOf(url: string): string | undefined {
  try {
    return fileURLToPath(url);
  } catch {
    return undefined;
  }
}

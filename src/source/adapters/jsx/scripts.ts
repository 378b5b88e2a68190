import { originalPositionFor, type TraceMap } from '@jridgewell/trace-mapping';
import { serverFileOf } from '../../../react/fiber.js';
import type { Clue } from '../../../react/renderings.js';
import type { TraceContext } from '../../context.js';
import type { SourceFile } from '../../source-file.js';
import type { SourceFiles } from '../../source-files.js';
import { loadSourceMap } from '../../source-map.js';
import { type JsxCall, jsxCallsIn, type Point } from './calls.js';
import { fileOf, type JsxOriginal, originalBehind, startsIn } from './originals.js';
import { jsxTreeOf, spanOf } from './syntax.js';

/** Text that is put into a script to try an edit. It has no line break. */
export interface Insertion {
  at: Point;
  text: string;
}

/** What the protocol's `Debugger.scriptParsed` says. */
interface ScriptHeader {
  scriptId: string;
  url: string;
  sourceMapURL?: string;
  hash: string;
  length?: number;
  startLine: number;
}

export const isOfLibrary = (name: string): boolean => name.includes('node_modules');

/** A script as the server sends it. */
export class CompiledScript {
  readonly url: string;
  readonly code: string;
  readonly map: TraceMap | undefined;
  /** By their names in the map, or else in the compiler's notes. Only those that a finding has led to. */
  readonly originals = new Map<string, Promise<JsxOriginal | undefined>>();
  /** What pages have been given in its place, to try these versions of the files. */
  readonly patches = new WeakMap<SourceFiles, { length: number; insertions: Insertion[] }>();
  private knownCalls: Promise<JsxCall[]> | undefined;

  constructor(url: string, code: string, map: TraceMap | undefined) {
    this.url = url;
    this.code = code;
    this.map = map;
  }

  get calls(): Promise<JsxCall[]> {
    this.knownCalls ??= jsxCallsIn(this.code);
    return this.knownCalls;
  }

  sourceAt(point: Omit<Point, 'offset'>): string | undefined {
    return (this.map && originalPositionFor(this.map, point).source) ?? undefined;
  }

  sourceOf({ start, note }: JsxCall): string | undefined {
    return this.map ? this.sourceAt(start) : note?.file;
  }
}

/** The file that a clue leads to, and the stable id of the JSX in it if that is sure. */
export type CallOrigin = { file: SourceFile; stableId: string | undefined } | 'library' | undefined;

// All the versions of a run's files share one list of roots.
const scriptsOfRuns = new WeakMap<SourceFiles['roots'], Map<string, Promise<CompiledScript>>>();

export async function scriptsOf({ roots }: SourceFiles): Promise<CompiledScript[]> {
  const outcomes = await Promise.allSettled(scriptsOfRuns.get(roots)?.values() ?? []);
  return outcomes.flatMap((outcome) => (outcome.status === 'fulfilled' ? outcome.value : []));
}

function columnWithout(insertions: readonly Insertion[], line: number, given: number): number {
  let column = given;
  for (const { at, text } of insertions) if (at.line === line && at.column < column) column -= text.length;
  return column;
}

/** The scripts of one document. */
export class PageScripts {
  private readonly context: TraceContext;
  private readonly headers = new Map<string, ScriptHeader>();
  /** By their addresses. A server's code may change between pages, and nothing in a page shows that. */
  private readonly serverMaps = new Map<string, Promise<TraceMap | undefined>>();
  private readonly origins = new Map<string, Promise<CallOrigin>>();
  private listing: Promise<unknown> | undefined;

  private constructor(context: TraceContext) {
    this.context = context;
  }

  static async with<Result>(context: TraceContext, work: (scripts: PageScripts) => Promise<Result>): Promise<Result> {
    const scripts = new PageScripts(context);
    try {
      return await work(scripts);
    } finally {
      await scripts.close();
    }
  }

  follow(clue: Clue): Promise<CallOrigin> {
    if (isOfLibrary(clue.file)) return Promise.resolve('library');
    const key = `${clue.file} ${clue.line} ${clue.column}`;
    if (!this.origins.has(key))
      this.origins.set(key, clue.kind === 'call' ? this.followCall(clue) : this.followNote(clue));
    return this.origins.get(key) as Promise<CallOrigin>;
  }

  private readonly takeHeader = (header: ScriptHeader): void => {
    if (header.url && header.startLine === 0 && !isOfLibrary(header.url)) this.headers.set(header.url, header);
  };

  /** Only the debugger has the code and the map of a module that a bundle evaluates. It is slow to start, as it hashes every script. */
  private async listHeaders(): Promise<Map<string, ScriptHeader>> {
    const { session } = this.context.world;
    if (!this.listing) session.on('Debugger.scriptParsed', this.takeHeader);
    this.listing ??= Promise.all([
      session.send('Debugger.enable'),
      session.send('Debugger.setSkipAllPauses', { skip: true }),
    ]);
    await this.listing;
    return this.headers;
  }

  private async close(): Promise<void> {
    if (!this.listing) return;
    const { session } = this.context.world;
    session.off('Debugger.scriptParsed', this.takeHeader);
    await session.send('Debugger.disable').catch(() => {});
  }

  /** A script that an earlier page has had at this address, where scripts are known not to change. */
  private steadyScriptAt(url: string): Promise<CompiledScript> | undefined {
    const { files } = this.context;
    const known = files.areScriptsSteady ? [...(scriptsOfRuns.get(files.roots) ?? [])] : [];
    return known.findLast(([key]) => key.startsWith(this.keyOf(url, '')))?.[1];
  }

  /** The names of evaluated modules are the same on every site. */
  private keyOf(url: string, hash: string): string {
    return `${new URL(this.context.page.url()).origin} ${url} ${hash}`;
  }

  private async followCall({ file, line, column }: Clue): Promise<CallOrigin> {
    const point = { line, column: column - 1 };
    const steady = this.steadyScriptAt(file);
    if (steady) return this.followCallIn(await steady, [], point);
    const header = (await this.listHeaders()).get(file);
    if (!header) return undefined;
    if (serverFileOf(file) !== undefined) return this.followServerCall(header, point);
    const { script, insertions } = await this.read(header);
    return this.followCallIn(script, insertions, point);
  }

  private async followCallIn(
    script: CompiledScript,
    insertions: readonly Insertion[],
    reported: Omit<Point, 'offset'>,
  ): Promise<CallOrigin> {
    const { line } = reported;
    const column = columnWithout(insertions, line, reported.column);
    if (isOfLibrary(script.sourceAt({ line, column }) ?? '')) return 'library';
    // V8 points at the function's name, or at the bracket after it.
    const sideOf = (point: Point): number => line - point.line || column - point.column;
    const call = (await script.calls).find(
      ({ start, firstArgument }) => sideOf(start) >= 0 && sideOf(firstArgument) < 0,
    );
    return call && this.originOf(script, call);
  }

  /** The page has none of a server's code. React makes up a script with a call at the same place, and the server's map. */
  private async followServerCall({ sourceMapURL }: ScriptHeader, point: Omit<Point, 'offset'>): Promise<CallOrigin> {
    if (!sourceMapURL) return undefined;
    const { context, serverMaps } = this;
    if (!serverMaps.has(sourceMapURL))
      serverMaps.set(sourceMapURL, loadSourceMap(context, sourceMapURL, context.page.url()));
    const map = await serverMaps.get(sourceMapURL);
    const original = map && originalPositionFor(map, point);
    if (!original?.source) return undefined;
    if (isOfLibrary(original.source)) return 'library';
    const file = await fileOf(context, map, original.source);
    const tree = file && (await jsxTreeOf(file));
    const node = tree && startsIn(tree).get(`${original.line} ${original.column}`);
    // Any other place in a script is the call of a function that has made the element somewhere else.
    if (!file || (tree && !node)) return undefined;
    return { file, stableId: node && file.stableIdAt(spanOf(node).start) };
  }

  private async followNote({ file, line, column }: Clue): Promise<CallOrigin> {
    const baseNameOf = (name: string): string => name.replace(/\?.*/s, '').replace(/.*[/\\]/s, '');
    const headers = [...(await this.listHeaders()).values()];
    // A server that does not bundle has hundreds of scripts, each named after its file.
    const namesakes = headers.filter(({ url }) => baseNameOf(url) === encodeURI(baseNameOf(file)));
    for (const header of new Set([...namesakes, ...headers.filter(({ sourceMapURL }) => sourceMapURL), ...headers])) {
      const { script } = await this.read(header);
      if (!script.code.includes('lineNumber')) continue;
      const call = (await script.calls).find(
        ({ note }) => note?.file === file && note.line === line && note.column === column,
      );
      if (call) return this.originOf(script, call);
    }
    return undefined;
  }

  private async originOf(script: CompiledScript, call: JsxCall): Promise<CallOrigin> {
    const source = script.sourceOf(call);
    if (source === undefined) return undefined;
    if (isOfLibrary(source)) return 'library';
    if (!script.originals.has(source)) script.originals.set(source, originalBehind(this.context, script, source));
    const original = await script.originals.get(source);
    return original && { file: original.file, stableId: original.stableIds.get(call) };
  }

  /** The script as the server has sent it, and what has been put into it to try the edits. */
  private async read(header: ScriptHeader): Promise<{ script: CompiledScript; insertions: Insertion[] }> {
    const { files } = this.context;
    for (const script of files.edited.size > 0 ? await scriptsOf(files) : []) {
      const patch = script.url === header.url ? script.patches.get(files) : undefined;
      if (patch && patch.length === header.length) return { script, insertions: patch.insertions };
    }
    return { script: await this.load(header), insertions: [] };
  }

  private load({ scriptId, url, hash, sourceMapURL }: ScriptHeader): Promise<CompiledScript> {
    const { context } = this;
    const known = scriptsOfRuns.get(context.files.roots) ?? new Map<string, Promise<CompiledScript>>();
    scriptsOfRuns.set(context.files.roots, known);
    const key = this.keyOf(url, hash);
    const load = async (): Promise<CompiledScript> => {
      const { scriptSource } = await context.world.session.send('Debugger.getScriptSource', { scriptId });
      const base = /^https?:/.test(url) ? url : context.page.url();
      return new CompiledScript(
        url,
        scriptSource,
        sourceMapURL ? await loadSourceMap(context, sourceMapURL, base) : undefined,
      );
    };
    if (!known.has(key))
      known.set(
        key,
        load().catch((error) => Promise.reject(known.delete(key) && error)),
      );
    return known.get(key) as Promise<CompiledScript>;
  }
}

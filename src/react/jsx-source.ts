import { AnyMap, originalPositionFor, type TraceMap } from '@jridgewell/trace-mapping';
import { type CodePlace, makesElementAt, returnedElementIn } from './compiled-jsx.js';
import { callerOf, codeOf, type Fiber, type Origin, outerOriginOf, serverFileOf } from './fiber.js';
import { CurrentFibers } from './renderings.js';

/** A place in the author's source. The line is left out where only that of the compiled code is known. */
export interface JsxSource {
  file: string;
  line?: number;
  column?: number;
}

interface Script {
  map: TraceMap;
  /** As the server has it now. */
  compiled?: { code: string; lines: string[] };
}

const isFiber = (origin: Origin): origin is Fiber => 'memoizedProps' in origin;

const FETCH_LIMIT = 3000;

/** For an element that a library made, such as a router's link: the app's own use of that library's component. */
export function authoredOriginOf(start: Origin): Origin {
  for (let next: Origin | undefined = start; next; next = outerOriginOf(next)) {
    const file = next._debugSource?.fileName ?? callerOf(next)?.file;
    if (file && !file.includes('node_modules')) return next;
  }
  return start;
}

const isServed = (file: string): boolean => file.startsWith(`${location.origin}/`);

/** The page can't fetch a server component's code or an evaluated module, but Next.js has a route for their maps. */
async function loadMapFromNext(file: string): Promise<Script> {
  const filename = decodeURI(serverFileOf(file) ?? file);
  const response = await fetch(`/__nextjs_source-map?${new URLSearchParams({ filename })}`, {
    signal: AbortSignal.timeout(FETCH_LIMIT),
  });
  return { map: new AnyMap(await response.json()) };
}

async function loadMap(url: string): Promise<Script | undefined> {
  const signal = AbortSignal.timeout(FETCH_LIMIT);
  const code = await (await fetch(url, { signal })).text();
  const reference = /^\/\/# sourceMappingURL=(\S+)/.exec(
    code.slice(code.lastIndexOf('\n//# sourceMappingURL=') + 1),
  )?.[1];
  if (!reference) return undefined;
  const mapUrl = new URL(reference, url);
  if (mapUrl.protocol !== 'data:' && mapUrl.origin !== location.origin) return undefined;
  const map = new AnyMap(
    await (await fetch(mapUrl, { signal })).json(),
    mapUrl.protocol === 'data:' ? url : mapUrl.href,
  );
  return { map, compiled: { code, lines: code.split('\n') } };
}

const shortened = (file: string): string =>
  file
    .replace(`${location.origin}/`, '')
    .replace(/^(about:\/\/React\/\w+\/)?(webpack(-internal)?:\/\/[^/]*\/(\([\w-]+\)\/)?(\.\/)?|file:\/\/)/, '')
    .replace(/\?.*/, '');

/** Finds where elements were written. It keeps the source maps that it loads, so it is good for one batch. */
export class SourceFinder {
  private readonly maps = new Map<string, Promise<Script | undefined>>();
  private readonly fibers = new CurrentFibers();

  /** A bundler's chunk may hold a library too, which only its source map shows. Then the search goes on outwards. */
  async find(start: Origin | undefined): Promise<{ origin: Origin; source: JsxSource | undefined } | undefined> {
    if (!start) return undefined;
    for (let origin: Origin | undefined = start; origin; origin = outerOriginOf(origin)) {
      const source = await this.sourceOf(origin);
      if (!source?.file.includes('node_modules')) return { origin, source };
    }
    return { origin: start, source: await this.sourceOf(start) };
  }

  private async sourceOf(origin: Origin): Promise<JsxSource | undefined> {
    const { _debugSource: source } = origin;
    if (source) return { file: source.fileName, line: source.lineNumber, column: source.columnNumber };
    // React 19 keeps a fiber's first stack, which a hot update leaves behind.
    const latest = isFiber(origin) && origin.alternate ? this.fibers.latestOf(origin) : undefined;
    const frame = callerOf(latest?.element ?? origin) ?? callerOf(origin);
    if (!frame) return undefined;
    // A test runner gives paths, and has already applied its source maps.
    if (/^(\/|[a-z]:[\\/]|file:)/i.test(frame.file)) return { ...frame, file: shortened(frame.file) };
    return isServed(frame.file) || Reflect.get(window, 'next')?.version
      ? this.mapped(frame, latest?.element ? undefined : latest)
      : { file: shortened(frame.file) };
  }

  /** `doubted` is set where the frame is that of an earlier render. */
  private async mapped(
    frame: Required<JsxSource>,
    doubted?: ReturnType<CurrentFibers['latestOf']>,
  ): Promise<JsxSource> {
    const { file } = frame;
    if (!this.maps.has(file))
      this.maps.set(
        file,
        (isServed(file) ? loadMap(file) : loadMapFromNext(file)).catch(() => undefined),
      );
    const { map, compiled } = (await this.maps.get(file)) ?? {};
    let place: CodePlace | undefined = frame;
    if (compiled && doubted && !makesElementAt(compiled.lines, frame, doubted.fiber.type)) {
      const { fiber, parent } = doubted;
      const component = parent && codeOf(parent);
      place = component ? returnedElementIn(compiled.code, component, String(fiber.type)) : undefined;
    }
    const original = map && place && originalPositionFor(map, { line: place.line, column: place.column - 1 });
    if (!original?.source) return { file: shortened(file) };
    return { file: shortened(original.source), line: original.line, column: original.column + 1 };
  }
}

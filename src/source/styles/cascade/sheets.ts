import type { TraceMap } from '@jridgewell/trace-mapping';
import { digest } from '../../../audit/fingerprint.js';
import type { NoFix } from '../../../audit/no-fix.js';
import { msg } from '../../../messages/message.js';
import type { DocumentMarkup } from '../../adapters/html/served-document.js';
import { attributeNamed, type Place, tagAt } from '../../adapters/source-tag.js';
import { originalOfSheet, originalOfStyle } from '../../adapters/templates/copied-sheets.js';
import type { RenderedPage } from '../../adapters/templates/rendered-page.js';
import type { TraceContext } from '../../context.js';
import { noteUnrendered, obstacleIn } from '../../file-obstacles.js';
import { isInside } from '../../paths.js';
import { lineStartsOf, type SourceFile } from '../../source-file.js';
import type { SourceFiles } from '../../source-files.js';
import { fitsText, loadSourceMap } from '../../source-map.js';

/** A style sheet's text, and the place where that lies in a file. */
export interface Sheet {
  id: string;
  kind: 'file' | 'element' | 'attribute';
  text: string;
  lineStarts: number[];
  /** Not set for a sheet that a script made. */
  file?: SourceFile;
  offset: number;
  /** Why it can't be edited, as a sentence without its full stop. */
  obstacle?: NoFix;
  map?: TraceMap;
  /** What a development server calls the file that it has made the sheet from. */
  origin?: string;
  /** It reaches the browser only through a compiler. */
  needsBuild?: boolean;
}

/** What the protocol's `CSSStyleSheetHeader` says. */
export interface SheetHeader {
  styleSheetId: string;
  frameId: string;
  sourceURL: string;
  sourceMapURL?: string;
  origin: string;
  ownerNode?: number;
  isInline: boolean;
  length: number;
  loadingFailed?: boolean;
}

const RULES_ON_A_MINIFIED_LINE = 8;
const MADE_BY_SCRIPT: NoFix = {
  code: 'made-by-script',
  message: 'This style sheet is in no file as it is, so a script or a build may have made it',
};
export const ATTRIBUTE_OF_SCRIPT: NoFix = {
  code: 'made-by-script',
  message: 'Its style attribute would beat a new rule, and a script sets that or it has character references',
};

const sheetsOfRuns = new WeakMap<SourceFiles, Map<string, Promise<Sheet>>>();

/** A map may take a hundred megabytes once it is decoded, so all the trials of a run share it. */
const mappedSheets = new WeakMap<SourceFile, Promise<Sheet>>();

const withLineFeeds = (text: string): string => text.replace(/\r\n?/g, '\n');

function obstacleOf({ facts }: SourceFile, isGenerated = false): NoFix | undefined {
  const obstacle = facts.obstacle ?? (isGenerated ? 'generated' : undefined);
  return obstacle && obstacleIn(facts.name, obstacle);
}

export function sheetIn(file: SourceFile, kind: Sheet['kind'], start = 0, end = file.text.length): Sheet {
  const text = file.text.slice(start, end);
  // The protocol counts line feeds, and the HTML parser has made one of each lone carriage return.
  const lineStarts = lineStartsOf(kind === 'file' ? text : text.replace(/\r(?!\n)/g, '\n'));
  const isMinified =
    kind === 'file' && text.split('}').length > text.split(/\r\n?|\n/).length * RULES_ON_A_MINIFIED_LINE;
  const isBuilt = kind === 'file' && /\/\*[#@] sourceMappingURL=|! tailwindcss v\d/.test(text);
  return {
    id: `${file.facts.id} ${start}`,
    kind,
    text,
    lineStarts,
    file,
    offset: start,
    obstacle: obstacleOf(file, isMinified || isBuilt),
  };
}

export const sheetOfScript = (text: string, kind: Sheet['kind']): Sheet => ({
  id: digest(text),
  kind,
  text,
  lineStarts: lineStartsOf(text),
  offset: 0,
  obstacle: kind === 'attribute' ? ATTRIBUTE_OF_SCRIPT : MADE_BY_SCRIPT,
});

/** A style attribute, if its text in the source is what the browser has. */
export function sheetOfAttribute(place: Place | undefined, text: string): Sheet | undefined {
  const tag = tagAt(place);
  const span = tag && !tag.isIndirect ? attributeNamed(tag, 'style')?.valueSpan : undefined;
  if (!tag || !span) return undefined;
  const sheet = sheetIn(tag.file, 'attribute', span.start, span.end);
  return withLineFeeds(sheet.text) === text ? sheet : undefined;
}

/**
 * How many of the sheets come from a file. A development server's script writes a sheet again that the document has
 * brought, with the same text or not, so such a sheet counts by its name.
 */
export function countSheets(sheets: readonly Sheet[]): number {
  const names = new Set(sheets.flatMap(({ origin }) => origin ?? []));
  return names.size + sheets.filter(({ file, origin }) => file && origin === undefined).length;
}

/** The style sheets of one document. */
export class Sheets {
  readonly headers = new Map<string, SheetHeader>();
  private readonly context: TraceContext;
  private readonly source: DocumentMarkup | undefined;
  private readonly rendered: RenderedPage | undefined;
  private readonly known = new Map<string, Promise<Sheet>>();

  constructor(context: TraceContext, source: DocumentMarkup | undefined, rendered?: RenderedPage) {
    this.context = context;
    this.rendered = rendered;
    this.source = source;
  }

  /** Nothing for a style attribute. */
  async withId(id: string): Promise<Sheet | undefined> {
    const header = this.headers.get(id);
    if (!header) return undefined;
    const isLinked = this.isLinked(header);
    // The pages of a site share their files, and the text of one may be a megabyte.
    const known = (isLinked && sheetsOfRuns.get(this.context.files)) || (isLinked ? new Map() : this.known);
    if (isLinked) sheetsOfRuns.set(this.context.files, known);
    const key = isLinked ? `${header.sourceURL} ${header.length}` : id;
    if (!known.has(key))
      known.set(
        key,
        this.read(header).catch((error) => Promise.reject(known.delete(key) && error)),
      );
    if (isLinked) known.set(header.sourceURL, known.get(key));
    return known.get(key);
  }

  /** A linked sheet that an earlier page of the run has used. */
  knownAt(address: string): Promise<Sheet> | undefined {
    return sheetsOfRuns.get(this.context.files)?.get(address);
  }

  /** By the address of a linked sheet, or by the digest of an embedded one's text. */
  async named(name: string): Promise<Sheet | undefined> {
    for (const header of this.headers.values()) {
      const isLinked = this.isLinked(header);
      if (header.frameId !== this.context.world.frameId || (isLinked && header.sourceURL !== name)) continue;
      const sheet = await this.withId(header.styleSheetId);
      if (sheet && (isLinked || digest(withLineFeeds(sheet.text)) === name)) return sheet;
    }
    return undefined;
  }

  /** Those that have loaded. */
  async inUse(): Promise<Sheet[]> {
    const own = [...this.headers.values()].filter(
      ({ frameId, loadingFailed }) => frameId === this.context.world.frameId && !loadingFailed,
    );
    return (await Promise.all(own.map(({ styleSheetId }) => this.withId(styleSheetId)))).flatMap(
      (sheet) => sheet ?? [],
    );
  }

  private isLinked({ isInline, sourceURL }: SheetHeader): boolean {
    return !isInline && /^(https?|file):/.test(sourceURL) && sourceURL.replace(/#.*/s, '') !== this.source?.url;
  }

  private async read(header: SheetHeader): Promise<Sheet> {
    const { context } = this;
    const { text } = await context.world.session.send('CSS.getStyleSheetText', { styleSheetId: header.styleSheetId });
    const origin = this.isLinked(header) ? header.sourceURL : await this.viteIdOf(header);
    const found = await (this.isLinked(header) ? this.linked(header, text) : this.embedded(text, origin));
    const sheet = { ...(found ?? sheetOfScript(text, 'element')), origin };
    const { sourceMapURL, sourceURL } = header;
    if (!sourceMapURL) return sheet;
    const path = sheet.kind === 'file' ? sheet.file?.facts.path : undefined;
    const load = async (): Promise<Sheet> => {
      const map = await loadSourceMap(context, sourceMapURL, sourceURL || (this.source?.url ?? ''), path);
      return map && fitsText(map, sheet.text, sheet.lineStarts) ? { ...sheet, map } : sheet;
    };
    if (!sheet.file || sheet.kind !== 'file') return load();
    if (!mappedSheets.has(sheet.file)) mappedSheets.set(sheet.file, load());
    return mappedSheets.get(sheet.file) as Promise<Sheet>;
  }

  private async linked({ sourceURL }: SheetHeader, text: string): Promise<Sheet | undefined> {
    const { files, addresses } = this.context;
    const behind = await files.behind(sourceURL, addresses);
    const local = behind?.text === text ? behind : undefined;
    if (local) noteUnrendered(local);
    const isOwn = addresses.obstacleAt(sourceURL) !== 'other-site';
    const original = this.rendered && isOwn ? await originalOfSheet(this.rendered, files, text, local) : undefined;
    let file = original ?? local ?? (await files.response(sourceURL, addresses, text));
    // A sheet that is built from edited files is no longer the first response at its address.
    if (file.text !== text && files.areEditsBuilt) file = file.with([{ file, start: 0, end: file.text.length, text }]);
    if (file.text !== text) return undefined;
    const sheet = sheetIn(file, 'file');
    const unminified = file.facts.path?.endsWith('.min.css')
      ? await files.local(file.facts.path.replace(/min\.css$/, 'css'))
      : undefined;
    if (!unminified || !sheet.obstacle || text.includes('sourceMappingURL=')) return sheet;
    const { code, message } = sheet.obstacle;
    return { ...sheet, obstacle: { code, message: msg`${message}, most likely from ${unminified.facts.name}` } };
  }

  private async embedded(text: string, viteId: string | undefined): Promise<Sheet | undefined> {
    const { source, rendered } = this;
    const written = rendered && viteId === undefined ? originalOfStyle(rendered, text) : undefined;
    if (written) return sheetIn(written.file, 'element', written.start, written.end);
    const asParsed = (written: string): string =>
      withLineFeeds(source?.markup.isXml ? written.replace(/<!\[CDATA\[|\]\]>/g, '') : written);
    const alike =
      source?.markup.styles.filter(({ start, end }) => asParsed(source.file.text.slice(start, end)) === text) ?? [];
    // Of copies in one tree the last wins. Copies in several shadow roots can't be told apart.
    const span = alike.length > 1 && /shadowrootmode/i.test(source?.file.text ?? '') ? undefined : alike.at(-1);
    if (source && span) return sheetIn(source.file, 'element', span.start, span.end);
    return this.fromVite(viteId, text);
  }

  /** Vite's development server puts each imported sheet in a `<style>` that names its file. */
  private async viteIdOf({ ownerNode: backendNodeId }: SheetHeader): Promise<string | undefined> {
    const { world } = this.context;
    const attributes = backendNodeId
      ? ((await world.session.send('DOM.describeNode', { backendNodeId })).node.attributes ?? [])
      : [];
    return attributes.find((_, index) => index % 2 === 1 && attributes[index - 1] === 'data-vite-dev-id');
  }

  private async fromVite(path: string | undefined, text: string): Promise<Sheet | undefined> {
    const { files } = this.context;
    const file =
      path?.endsWith('.css') && files.roots.some((root) => isInside(root, path)) ? await files.local(path) : undefined;
    return file && withLineFeeds(file.text) === withLineFeeds(text) ? sheetIn(file, 'file') : undefined;
  }
}

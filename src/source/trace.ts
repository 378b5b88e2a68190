import type { Page } from 'playwright-core';
import { MOST_ROUNDS } from '../audit/consult.js';
import type { Finding } from '../audit/finding.js';
import { replyBy } from '../browser/consult-providers.js';
import type { PageDocument } from '../browser/page-document.js';
import { asClause, causeOf } from '../browser/page-error.js';
import { TIMED_OUT } from '../browser/time-limit.js';
import { coded } from '../messages/coded.js';
import { messageIn } from '../messages/fields.js';
import { type Message, msg } from '../messages/message.js';
import type { Providers, Reply } from '../page/inquiries.js';
import { copyForeignSheets } from '../probes/shared/foreign-sheets.js';
import { type Edit, isStyleEdit } from '../rules/fixes.js';
import { findPlaces, type Places } from './adapters/places.js';
import { editAtUse, tagAtFault } from './adapters/shared-components.js';
import { type Place, type SourceTag, tagAt } from './adapters/source-tag.js';
import { appearanceOf, type ShownElement } from './appearance.js';
import { codeLocationAt } from './code-frame.js';
import type { TraceContext } from './context.js';
import type { CaseRecord, Depth } from './in-page/cases.js';
import type { Addresses, SourceFiles } from './source-files.js';
import { countSheets, type Sheet, Sheets } from './styles/cascade/sheets.js';
import { StyleReader } from './styles/cascade/style-reader.js';
import { isFromSources, styleSourcesOf } from './styles/compiled/origins.js';
import { overridesNameOf, rebased } from './styles/css/overrides.js';
import { StyleTracer } from './styles/style-tracer.js';
import type { HostDocument, LocatedEdit, Overrides, PageTrace } from './traced.js';

export interface TraceOptions {
  files: SourceFiles;
  addresses: Addresses;
  depth: Depth;
  /** Also finds the files that the page uses. */
  isThorough?: boolean;
  /** Also fetches what `noteAppearances` has noted. */
  withAppearance?: boolean;
  /** Asks for the uses of all the page's colours. It holds the kinds of text that other pages have had counted. */
  counted?: Set<string>;
  providersOf(document: PageDocument, page: Page): Providers;
  /** The file of this name for a document's overrides, and its address from there. */
  overridesFor?(url: string, name: string): Promise<Omit<Overrides, 'isLinked'> | undefined>;
}

const TIME_RAN_OUT = coded('time-ran-out', 'the time ran out. Allow more with the option "timeout"');

/** In milliseconds, before the page's own deadline. */
const MARGIN = 300;

function framesAround(document: PageDocument): string {
  let frames = '';
  for (let { frame } = document; frame; frame = frame.parent.frame) frames = `${frame.index}/${frames}`;
  return frames;
}

/** Ties the findings of one document to its source. */
class DocumentTracer {
  private readonly context: TraceContext;
  private readonly options: TraceOptions;
  private readonly trace: PageTrace;
  private appearance: ShownElement[] = [];
  private found!: Places;
  private sheets!: Sheets;
  private host!: HostDocument;
  private styles!: StyleTracer;

  constructor(context: TraceContext, options: TraceOptions, trace: PageTrace) {
    this.context = context;
    this.options = options;
    this.trace = trace;
  }

  async run(): Promise<void> {
    const { context, options } = this;
    const { world, document } = context;
    if (document.placed.length === 0 && !options.isThorough && !options.withAppearance) return;
    await copyForeignSheets(document);
    if (isFromSources(context)) await world.call('expectStylesInMarkup');
    const records = await this.describeCases();
    const uses = options.depth === 'fixes' ? await world.call('describeColourUses', await this.uncountedKinds()) : [];
    if (options.withAppearance && !document.frame) this.trace.madeByScripts = await world.call('countMadeByScripts');
    const groups = await world.call('describeStyleGroups');
    this.found = await findPlaces(context);
    const { served, rendered, places } = this.found;
    const { source } = served;
    context.isBuilt = rendered?.isBuilt;
    if (options.withAppearance) {
      this.appearance = await appearanceOf(context, this.found, framesAround(document));
      this.trace.appearance = (this.trace.appearance ?? []).concat(this.appearance);
    }
    this.sheets = new Sheets(context, source, rendered);
    this.host = {
      ...(await world.call('describeHost')),
      url: source?.url ?? '',
      head: rendered?.head ?? served.head,
      sheetFiles: new Set(),
      overrides: new Map(),
    };
    if (source) this.trace.files.add(source.file.facts.id);
    const { host, trace } = this;
    this.styles = new StyleTracer({
      context,
      host,
      trace,
      places,
      groups,
      findOverrides: (sheet) => this.findOverrides(sheet),
    });
    if (groups.length === 0 && !options.isThorough) return this.addCases(records);
    const reader = new StyleReader(context, this.sheets);
    try {
      await this.styles.read(reader);
      if (options.isThorough) await reader.open().then(() => this.surveySheets());
    } finally {
      await reader.close();
    }
    await this.addCases(records);
    await this.styles.addUses(uses);
  }

  private async uncountedKinds(): Promise<string[] | null> {
    const { counted } = this.options;
    if (!counted) return null;
    const kinds = new Set(await this.context.world.call('kindsOfText'));
    const uncounted = [...kinds].filter((kind) => !counted.has(kind));
    for (const kind of uncounted) counted.add(kind);
    return uncounted;
  }

  private async describeCases(): Promise<CaseRecord[][]> {
    const { world, document, page, deadline } = this.context;
    const numbers = document.placed.map(({ number }) => number);
    // Providers get most of the time that is left, and the rest is for finding the sources.
    const end = performance.now() + (deadline - performance.now()) * 0.7;
    let replies: Reply[] = [];
    for (let round = 0; ; round++) {
      const result = await world.call('describeCases', numbers, this.options.depth, replies, round === MOST_ROUNDS);
      if ('cases' in result) return result.cases;
      replies = [];
      for (const question of result.questions)
        replies.push(await replyBy(document, end, question, this.options.providersOf(document, page)));
    }
  }

  private async surveySheets(): Promise<void> {
    const { host, trace } = this;
    const sheets = await this.sheets.inUse();
    for (const { file } of sheets) {
      if (!file) continue;
      host.sheetFiles.add(file.facts.id);
      trace.files.add(file.facts.id);
    }
    trace.sheetCount += countSheets(sheets);
    for (const sheet of sheets) await this.findOverrides(sheet);
    for (const id of await styleSourcesOf(this.context, sheets)) trace.files.add(id);
    trace.hosts.push(host);
  }

  private async findOverrides(sheet: Sheet | undefined): Promise<void> {
    const { host, options, context } = this;
    if (!sheet?.obstacle || !host.url || host.overrides.has(sheet.id)) return;
    // Only its author knows where a project takes a new sheet from, so the rules go into the template's head.
    if (this.found.rendered?.head || context.isBuilt) return;
    const found = await options.overridesFor?.(host.url, overridesNameOf(sheet));
    const href = found && rebased(found.href, host.url, host.baseUrl);
    if (!found || !href) return;
    const isLinked = await context.world.call('isSheetLinked', new URL(found.href, host.url).href);
    host.overrides.set(sheet.id, { file: found.file, href, isLinked });
  }

  private async addCases(records: CaseRecord[][]): Promise<void> {
    const { document } = this.context;
    const frames = framesAround(document);
    for (const [index, { finding, isMasked = false }] of document.placed.entries()) {
      for (const [nth, record] of (records[index] ?? []).entries()) {
        const { rule, outcome } = finding;
        const message = messageIn(finding, 'message');
        const tag = tagAt(this.found.places[record.element]);
        const atFault = tag && tagAtFault(tag, rule, record.key);
        if (nth === 0) await this.describeSource(finding, record, atFault);
        const fixes = [];
        for (const fix of record.fixes)
          fixes.push({ ...fix, edits: await Promise.all(fix.edits.map((edit) => this.locate(edit, tag, atFault))) });
        const identity = `${rule} ${record.key} ${frames}${this.found.stableIds[record.element]}`;
        this.trace.cases.push({
          identity,
          rule,
          outcome,
          message,
          isMasked,
          finding: nth === 0 ? finding : undefined,
          tag,
          shown: this.appearance[record.shown],
          fixes,
          trouble: record.trouble,
          ratio: record.ratio,
        });
      }
    }
  }

  private async describeSource(finding: Finding, { element, causes }: CaseRecord, tag?: SourceTag): Promise<void> {
    const file = this.found.files.get(element);
    const ofElement = file || tag?.start === undefined ? undefined : codeLocationAt(tag.file, tag.start);
    const ofStyle = await this.styles.locateCauses(causes);
    const { source, codeFrame } = ofStyle ?? ofElement ?? {};
    if (source) finding.source = { ...source };
    if (ofStyle && ofElement) finding.elementSource = ofElement.source;
    if (codeFrame) finding.codeFrame = codeFrame;
    if (file && !source) finding.sourceFile = file.facts.name;
    if (file) return;
    if (this.found.places[element] === 'script') finding.madeBy = 'script';
    else if (tag && !tag.repetition && !ofElement) finding.madeBy = 'parser';
  }

  /** `own` is the tag of the case's element. */
  private async locate(edit: Edit<number>, own?: SourceTag, atFault?: SourceTag): Promise<LocatedEdit> {
    if (isStyleEdit(edit)) return this.styles.locateEdit(edit);
    // A response is not the source of an element whose file is known.
    const place = this.found.files.has(edit.element) ? 'unknown' : (this.found.places[edit.element] as Place);
    if (place === own && atFault && atFault !== own) return editAtUse({ ...edit, element: own }, atFault);
    return { ...edit, element: place };
  }
}

/** Gives each finding of a page that is still open its source, and works out where its fixes would go. */
export async function tracePage(
  top: PageDocument,
  page: Page,
  pageDeadline: number,
  options: TraceOptions,
): Promise<PageTrace> {
  const trace: PageTrace = { cases: [], uses: [], orderTies: [], hosts: [], files: new Set(), sheetCount: 0 };
  const { files, addresses } = options;
  const end = pageDeadline - MARGIN;
  for (const document of top.all) {
    const world = document.world as unknown as TraceContext['world'];
    const context = { document, world, page, files, addresses, deadline: end - MARGIN };
    const outcome = await world.clock
      .within(Math.max(end - performance.now(), 0), new DocumentTracer(context, options, trace).run())
      .catch((error) => asClause(causeOf(error)));
    if (outcome) trace.trouble = outcome === TIMED_OUT ? TIME_RAN_OUT : outcome;
  }
  return trace;
}

export const notesOnTrace = (trace: PageTrace | undefined): Message[] =>
  trace?.trouble ? [msg`Some findings lack their source and their fix, as ${trace.trouble}.`] : [];

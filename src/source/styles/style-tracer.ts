import type { StyleCause, Styled, StyleEdit } from '../../rules/fixes.js';
import { type Place, tagAt } from '../adapters/source-tag.js';
import type { CodeLocation } from '../code-frame.js';
import type { TraceContext } from '../context.js';
import type { WithLineage } from '../in-page/lineage.js';
import type { StyleGroup } from '../in-page/style-groups.js';
import type { HostDocument, PageTrace, StylePlace } from '../traced.js';
import type { Sheet } from './cascade/sheets.js';
import type { StyleReader } from './cascade/style-reader.js';
import type { Declaration, Styles, Token } from './cascade/styles.js';
import { globalSheetAmong } from './compiled/global-sheet.js';
import { isFromSources } from './compiled/origins.js';
import { findAuthoredStyle, findStyleHome } from './index.js';
import { isAboutOneElement } from './selectors.js';
import type { AuthoredStyle, Bearer, StyleHome } from './style-adapter.js';

export interface StyledDocument {
  context: TraceContext;
  host: HostDocument;
  trace: PageTrace;
  /** By the numbers of the elements. */
  places: readonly Place[];
  groups: readonly StyleGroup[];
  /** Notes in the host where a sheet's overrides would go. */
  findOverrides(sheet: Sheet | undefined): Promise<void>;
}

/** Its `element` is the number of a style group. */
type Subject = Styled<number> & WithLineage;
type CauseRecord = StyleCause<number> & WithLineage;
type EditRecord = StyleEdit<number> & WithLineage & { kindSelector?: string };

interface Painter {
  declaration?: Declaration;
  token?: Token;
}

const propertiesOf = (edit: EditRecord): string[] =>
  edit.kind === 'rule' ? Object.keys(edit.declarations) : [edit.property];

/** A rule that is shared is for a class that the fix adds, on any element. */
const suitsHome = ({ selector, isShared }: Extract<EditRecord, { kind: 'rule' }>): boolean =>
  !isShared && isAboutOneElement(selector);

/** Ties the styles behind the findings of one document to what the author wrote. */
export class StyleTracer {
  private readonly document: StyledDocument;
  /** Many cases share a style group, and so the answer to a question about it. */
  private readonly answers = new Map<string, Promise<unknown>>();
  /** By the numbers of the groups. */
  private styles: (Styles | undefined)[] = [];

  constructor(document: StyledDocument) {
    this.document = document;
  }

  async read(reader: StyleReader): Promise<void> {
    this.styles = await reader.read(this.document.groups, this.document.places);
  }

  /** The line of the first cause that a sheet or an attribute declares. If that is not found, no later one is to blame. */
  async locateCauses(causes: readonly CauseRecord[]): Promise<CodeLocation | undefined> {
    for (const cause of causes) {
      const location = await this.once(['cause', cause], () => this.locateCause(cause));
      if (location !== 'undeclared') return location;
    }
    return undefined;
  }

  locateEdit(edit: EditRecord): Promise<StyleEdit<StylePlace>> {
    return this.once(['edit', edit], async () => ({ ...edit, element: await this.placeOf(edit) }));
  }

  async addUses(uses: readonly StyleCause<number>[]): Promise<void> {
    const { trace } = this.document;
    for (const use of uses) {
      const { property, contrast } = use;
      const styles = this.styles[use.element];
      const { declaration, token } = (await styles?.painter(property, contrast)) ?? {};
      const authored = token && contrast && (await this.authoredStyleOf({ declaration, token }, use));
      if (authored) trace.uses.push({ key: authored.keyOf(token), token, property, contrast });
      if (styles && declaration) trace.orderTies.push(...(await styles.orderTiesOf(declaration)));
    }
  }

  private async locateCause(cause: CauseRecord): Promise<CodeLocation | 'undeclared' | undefined> {
    const { element: group, property, contrast } = cause;
    const styles = this.styles[group];
    const painter = /color$|^fill$/.test(property)
      ? await styles?.painter(property, contrast)
      : { declaration: await styles?.winner(property) };
    if (painter?.declaration) return (await this.authoredStyleOf(painter, cause))?.locate(this.document.context);
    // A background may be declared and yet not be the one on screen.
    const origin = property === 'background-color' ? undefined : styles?.declared(property)?.origin;
    return origin === undefined || origin === 'browser' ? 'undeclared' : undefined;
  }

  /** A pseudo-element is a level of its own, and has its element's tag. */
  private lineageOf({ lineage = [], pseudo }: Subject): Bearer[] {
    const bearers = lineage.map((each) => ({ ...each, tag: tagAt(this.document.places[each.element]) }));
    return pseudo ? [...bearers.slice(0, 1), ...bearers] : bearers;
  }

  private async authoredStyleOf(painter: Painter, subject: Subject): Promise<AuthoredStyle | undefined> {
    const { declaration: winner, token } = painter;
    if (!winner) return undefined;
    const declaration = token?.declaration ?? winner;
    const { context } = this.document;
    return findAuthoredStyle({ context, declaration, winner, token, lineage: this.lineageOf(subject) });
  }

  private async placeOf(edit: EditRecord): Promise<StylePlace> {
    const { context, host, trace, findOverrides } = this.document;
    const styles = this.styles[edit.element];
    if (!styles) return { host, toBeat: [] };
    const properties = propertiesOf(edit);
    const toBeat = properties.flatMap((property) => {
      const { style, range, ...facts } = styles.declared(property) ?? {};
      return style ? (facts as StylePlace['toBeat'][number]) : [];
    });
    const { declaration, token }: Painter =
      edit.kind === 'colour'
        ? await styles.painter(edit.property, edit.contrast)
        : { declaration: await styles.winner(properties[0] as string) };
    const written = token?.declaration ?? declaration;
    const authored = await this.authoredStyleOf({ declaration, token }, edit);
    const source = authored?.obstacle ? (await authored.locate(context))?.source : undefined;
    const writtenAt =
      source && source.file !== written?.sheet.file?.facts.name ? `${source.file}:${source.line}` : undefined;
    if (declaration) trace.orderTies.push(...(await styles.orderTiesOf(declaration)));
    const isNew = edit.kind === 'rule' || (edit.kind === 'colour' && edit.scope !== undefined);
    const home = isNew ? await this.homeOf(edit, styles, token) : undefined;
    const mainSheet = isNew && !home ? await this.mainSheetOf(edit.element, styles) : styles.mainSheet();
    const ownSheet = await this.ownSheetFor(isNew ? declaration : written, edit.element, styles);
    for (const sheet of [written?.sheet, mainSheet]) await findOverrides(sheet);
    const isOnBackdrop = edit.kind === 'colour' && edit.scope?.isOnBackdrop;
    const backdrop = isOnBackdrop ? (await styles.painter('background-color', edit.contrast)).declaration : undefined;
    return { host, declaration, token, authored, toBeat, writtenAt, backdrop, mainSheet, ownSheet, home };
  }

  private samplesOf(group: number, styles: Styles): Promise<Declaration[]> {
    return this.once(['samples', group], () => styles.samples());
  }

  /** Where the sheet that styles the element most is compiled, a new rule goes into one that the author wrote. */
  private mainSheetOf(group: number, styles: Styles): Promise<Sheet | undefined> {
    return this.once(['sheet', group], async () => {
      const served = styles.mainSheet();
      if (!served?.obstacle) return served;
      return (await globalSheetAmong(this.document.context, await this.samplesOf(group, styles))) ?? served;
    });
  }

  /** The one that the declaration's sheet is compiled from. Any will do where a page can't link a sheet of overrides. */
  private async ownSheetFor(
    declaration: Declaration | undefined,
    group: number,
    styles: Styles,
  ): Promise<Sheet | undefined> {
    const { context, host } = this.document;
    if (!declaration?.sheet.obstacle || !isFromSources(context)) return undefined;
    const { sheet } = declaration;
    return this.once(['own sheet', group, sheet.id], async () => {
      const samples = await this.samplesOf(group, styles);
      const own = await globalSheetAmong(
        context,
        samples.filter((each) => each.sheet.id === sheet.id),
      );
      const canLink = host.head && !host.head.file.facts.obstacle;
      return own ?? (canLink ? undefined : globalSheetAmong(context, samples));
    });
  }

  private async homeOf(edit: EditRecord, styles: Styles, token: Token | undefined): Promise<StyleHome | undefined> {
    const { state, pseudo, kindSelector = '' } = edit;
    const lineage = this.lineageOf(edit);
    if (lineage.length === 0 || (edit.kind === 'rule' && !suitsHome(edit))) return undefined;
    const rivals = new Map<string, Declaration>();
    for (const property of propertiesOf(edit)) {
      const winner = await styles.winner(property);
      if (winner?.depth === 0) rivals.set(property, winner);
    }
    const samples = await this.samplesOf(edit.element, styles);
    return findStyleHome({
      context: this.document.context,
      lineage,
      state,
      pseudo,
      rivals,
      samples,
      kindSelector,
      colour: edit.kind === 'colour' && edit.scope?.isOnBackdrop ? token?.colour : undefined,
      keepsLook: edit.kind === 'rule' && edit.keepsLook,
    });
  }

  private once<Answer>(question: unknown, answer: () => Promise<Answer>): Promise<Answer> {
    const key = JSON.stringify(question);
    if (!this.answers.has(key)) this.answers.set(key, answer());
    return this.answers.get(key) as Promise<Answer>;
  }
}

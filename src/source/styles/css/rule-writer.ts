import type { NoFix } from '../../../audit/no-fix.js';
import { type Message, msg } from '../../../messages/message.js';
import type { DocumentHead } from '../../adapters/document-head.js';
import { asCssComment, escapeCss } from '../../escaping.js';
import { obstacleIn } from '../../file-obstacles.js';
import { Refusal, requireWritable } from '../../refusal.js';
import { insertionAt, type TextEdit } from '../../source-file.js';
import type { SourceFiles } from '../../source-files.js';
import type { HostDocument, Overrides, PageTrace, StylePlace } from '../../traced.js';
import type { Sheet } from '../cascade/sheets.js';
import { specificityOf } from '../cascade/specificity.js';
import { type Declaration, keyOf } from '../cascade/styles.js';
import type { DeclarationChange } from '../style-adapter.js';
import { overridingLinesOf } from './declaration-text.js';
import { keepingLayerOrder, refuseGeneratedNames } from './lasting-rules.js';
import { appendedRule, preludesOf, ruleText } from './rule-text.js';

export interface StyleChange {
  edits: TextEdit[];
  /** Those that start the sheet of overrides, and link it to pages. */
  links: TextEdit[];
  /** Set for an override: why the declaration itself is not changed. */
  remark?: Message;
}

const HEADER =
  "/* Accessibility fixes for styles that can't be edited in place. Link this sheet after the others. */\n";

const isXml = ({ head }: HostDocument): boolean => head?.isXml ?? false;

const withPriorityOf = ({ isImportant }: Declaration, line: string): string =>
  isImportant ? `${line} !important` : line;

/** Writes new rules into the sheets of one run, whatever those were written in. */
export class RuleWriter {
  private readonly files: SourceFiles;
  private readonly hosts: HostDocument[];
  /** Where each new rule went, so that it is not added to another sheet of the same pages too. */
  private readonly homes = new Map<string, Sheet | undefined>();
  /** By a declaration's key, the selectors that beat it only by coming later. */
  private readonly laterSelectors = new Map<string, Set<string>>();

  constructor(files: SourceFiles, traces: readonly PageTrace[]) {
    this.files = files;
    this.hosts = traces.flatMap(({ hosts }) => hosts);
    for (const [loser, winner] of traces.flatMap(({ orderTies }) => orderTies)) {
      this.laterSelectors.set(keyOf(loser), (this.laterSelectors.get(keyOf(loser)) ?? new Set<string>()).add(winner));
    }
  }

  /** Makes a change by a later rule, where what the author wrote has an obstacle. */
  overrideDeclaration(
    places: readonly StylePlace[],
    declaration: Declaration,
    change: DeclarationChange,
    obstacle: NoFix,
  ): StyleChange {
    const { sheet, origin } = declaration;
    const writtenAt = places[0]?.writtenAt;
    const remark = writtenAt ? msg`${obstacle.message}, and its source is ${writtenAt}` : obstacle.message;
    const lines = overridingLinesOf(declaration, change).map((line) => withPriorityOf(declaration, line));
    if (origin === 'inline' || lines.length === 0) throw new Refusal(obstacle.code, remark);
    const preludes = preludesOf(declaration, this.laterSelectorsOf(declaration));
    const ownSheet = places[0]?.ownSheet;
    if (ownSheet) return { ...this.append(places, ownSheet, preludes, lines, 0), remark };
    const rule = this.overridingRule(places, sheet, preludes, lines);
    const note = writtenAt ? `${asCssComment(`Better changed at ${writtenAt.split('/').slice(-2).join('/')}`)}\n` : '';
    return { ...this.override(places, sheet, note + rule, remark), remark };
  }

  /** Repeats a declaration's rule under a condition that adds no specificity, so that it wins only where that one does. */
  repeat(places: readonly StylePlace[], declaration: Declaration, condition: string, line: string): StyleChange {
    const preludes = preludesOf(declaration, this.laterSelectorsOf(declaration), condition);
    const lines = [withPriorityOf(declaration, line)];
    const sheet = places[0]?.ownSheet ?? declaration.sheet;
    return this.append(places, sheet, preludes, lines, 1 + specificityOf(condition));
  }

  /** The rule goes at the end of the sheet that styles the element most. */
  addRule(places: readonly StylePlace[], selector: string, declarations: Record<string, string>): StyleChange {
    const { toBeat, host, mainSheet: own } = places[0] as StylePlace;
    const key = `${selector} ${JSON.stringify(declarations)}`;
    const chosen = this.homes.get(key);
    const mainSheet = chosen?.kind === 'file' && host.sheetFiles.has(chosen.file?.facts.id ?? '') ? chosen : own;
    this.homes.set(key, chosen ?? own);
    const priority = toBeat.some(({ isImportant, depth, origin }) => isImportant && depth === 0 && origin === 'rule')
      ? ' !important'
      : '';
    const lines = Object.entries(declarations).map(([property, value]) => `${property}: ${value}${priority}`);
    if (mainSheet) return this.append(places, mainSheet, [selector], lines);
    refuseGeneratedNames([selector], host);
    return { edits: headOf(host).addStyle(ruleText([selector], lines)), links: [] };
  }

  private laterSelectorsOf(declaration: Declaration): string[] {
    return [...(this.laterSelectors.get(keyOf(declaration)) ?? [])].sort();
  }

  private append(
    places: readonly StylePlace[],
    sheet: Sheet,
    preludes: string[],
    lines: string[],
    rank = 1,
  ): StyleChange {
    const { host } = places[0] as StylePlace;
    const { file, obstacle, kind } = sheet;
    if (!file || obstacle)
      return this.override(places, sheet, this.overridingRule(places, sheet, preludes, lines), obstacle?.message, rank);
    refuseGeneratedNames(preludes, host);
    const edit = appendedRule({ ...sheet, file }, preludes, lines, kind === 'element' && isXml(host));
    return { edits: [{ ...edit, rank }], links: [] };
  }

  private overridingRule(places: readonly StylePlace[], sheet: Sheet, preludes: string[], lines: string[]): string {
    const own = places.map(({ host }) => host);
    refuseGeneratedNames(preludes, own[0] as HostDocument);
    const users = [...new Set([...own, ...this.hosts.filter(({ overrides }) => overrides.has(sheet.id))])];
    return ruleText(keepingLayerOrder(preludes, sheet, users), lines);
  }

  /** A rule for some elements must come after one for all, so it has a higher `rank`. One for all goes to the top. */
  private override(
    places: readonly StylePlace[],
    sheet: Sheet,
    rule: string,
    cause: Message = '',
    rank = 0,
  ): StyleChange {
    const own = [...new Set(places.map(({ host }) => host))];
    const overridesOf = (host: HostDocument): Overrides | undefined => host.overrides.get(sheet.id);
    const overrides = overridesOf(own[0] as HostDocument);
    if (!overrides) return { edits: own.flatMap((host) => headOf(host).addStyle(rule)), links: [] };
    const file = this.files.current(overrides.file);
    if (file.facts.obstacle) {
      const { code, message } = obstacleIn(file.facts.name, file.facts.obstacle);
      throw new Refusal(code, msg`${cause}, and ${message}`);
    }
    const sharing = this.hosts.filter(({ head }) => head && !head.file.facts.obstacle);
    const unlinked = [...new Set([...own, ...sharing])].filter(
      (host) => overridesOf(host)?.file.facts.id === file.facts.id && !overridesOf(host)?.isLinked,
    );
    const end = file.text.length;
    const afterHeader = /^\/\* Accessibility fixes[^\n]*\n/.exec(file.text)?.[0].length;
    const insertion = (offset: number, css: string): TextEdit => ({
      file,
      ...insertionAt(offset, escapeCss(css, file)),
    });
    const header = file.text ? [] : [{ ...insertion(end, HEADER), rank: -1 }];
    const links = unlinked.map((host) => headOf(host).linkSheet(overridesOf(host)?.href ?? ''));
    const offset = rank === 0 ? (afterHeader ?? end) : end;
    return { edits: [{ ...insertion(offset, `\n${rule}\n`), rank }], links: [...header, ...links] };
  }
}

function headOf({ head }: HostDocument): DocumentHead {
  if (!head) throw new Refusal('not-in-source', 'The page has no <head> in its source to take a new rule');
  requireWritable(head.file);
  return head;
}

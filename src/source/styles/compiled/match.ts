import { basename } from 'node:path';
import type { Container } from 'postcss';
import type { TraceContext } from '../../context.js';
import type { SourceFile } from '../../source-file.js';
import { Cache } from '../cache.js';
import { declarationAt } from '../cascade/sheet-syntax.js';
import { type Declaration, keyOf, type Token } from '../cascade/styles.js';
import { projectFiles } from '../project-files.js';
import type { Bearer } from '../style-adapter.js';
import { isSameHue } from '../written-colour.js';
import { blocksOf } from './blocks.js';
import { isCompiled, originAt, STYLE_FILES } from './origins.js';
import { type Setting, settingOf, type WrittenDeclaration } from './rules.js';
import { formsOf, isModuleForm, isScoped } from './selector-forms.js';
import { coloursIn, isComputed, isSameValue } from './values.js';
import { familyOf, type WrittenSheet, writtenSheetOf } from './written-sheet.js';

// A declaration in the page is found in the author's sheets by its selector, its conditions and its value. A source map
// is often missing, or leads only to the rule, or to what one compiler has handed to the next.

export interface Match {
  sheet: WrittenSheet;
  written: WrittenDeclaration;
  /** Only its selector and its property speak for it, and a library might have the same. */
  isGuess?: boolean;
}

export interface MatchSearch {
  context: TraceContext;
  declaration: Declaration;
  lineage: readonly Bearer[];
}

/** `(min-width: 600px)` may be rewritten as `(width >= 600px)`. */
const FILLER = /^(media|min|max|and|only|screen|all|not)$/;

function conditionKeyOf(preludes: readonly string[]): string {
  const conditions = preludes.filter((prelude) => /^@(media|container)\b/.test(prelude));
  const words = `${conditions}`.toLowerCase().match(/[a-z]+|\d*\.?\d+/g) ?? [];
  return `${[...new Set(words.filter((word) => !FILLER.test(word)))].sort()}`;
}

const hasUnknownCondition = ({ preludes }: Setting): boolean =>
  preludes.some((prelude) => /^@(include|variant|screen)\b|[$(]--|\$/.test(prelude));

/** Tells whether an author's rule is the one that a declaration of the page is in. */
function settingTestFor({ sheet, start, selector }: Declaration): (setting: Setting, isModule: boolean) => boolean {
  const forms = formsOf(selector);
  const parent = declarationAt(sheet, start)?.parent as Container | undefined;
  const conditionKey = conditionKeyOf((parent && settingOf(parent))?.preludes ?? []);
  return (setting, isModule) =>
    forms.length > 0 &&
    forms.every((form) => setting.forms.some((own) => own === form || (isModule && isModuleForm(form, own)))) &&
    (hasUnknownCondition(setting) || conditionKeyOf(setting.preludes) === conditionKey);
}

/** A Sass partial is compiled with the file that uses it. */
const isEntry = ({ facts }: SourceFile): boolean => !/^_.*\.s[ac]ss$/.test(basename(facts.id));

/** The file that the server names, or else all that the project has. */
async function candidateFilesOf({ context, declaration }: MatchSearch): Promise<SourceFile[]> {
  const { sheet, start, selector } = declaration;
  const origin = isCompiled(context, sheet) ? await originAt(context, sheet, start) : 'library';
  if (origin) return origin === 'library' ? [] : [origin];
  const components = selector.includes('[_ng') ? await projectFiles(context.files, '**/*.ts') : [];
  return [...(await projectFiles(context.files, STYLE_FILES)).filter(isEntry), ...components];
}

type Candidates = [WrittenSheet, WrittenDeclaration[]][];

/** Many elements of a page have the same rules. */
const knownCandidates = new Cache<TraceContext, Promise<Candidates>>();

async function candidatesFor(search: MatchSearch, family: string): Promise<Candidates> {
  const files = await candidateFilesOf(search);
  if (files.length === 0) return [];
  const isInRule = settingTestFor(search.declaration);
  const candidates: Candidates = [];
  for (const block of files.flatMap(blocksOf)) {
    const sheet = await writtenSheetOf(block, search.context.files);
    const all = sheet.declarations.get(family) ?? [];
    candidates.push([sheet, all.filter(({ setting }) => isInRule(setting, block.scope === 'module'))]);
  }
  return candidates;
}

/** Of one rule that is written twice, the last wins. Nothing if they are different rules. */
function lastOfAlike(found: readonly WrittenDeclaration[]): WrittenDeclaration | undefined {
  const keys = new Set(found.map(({ setting }) => `${setting.selectors} ${setting.preludes}`));
  return keys.size === 1 ? found.at(-1) : undefined;
}

const stemOf = ({ facts }: SourceFile): string => facts.id.replace(/\.\w+$/, '');

/** Several components may have the same scoped rule. The element's own has its name, or is beside it. */
function onlyOf(matches: readonly Match[], { declaration, lineage }: MatchSearch): Match | undefined {
  const placeOf = ({ sheet, written: { source } }: Match): string =>
    source ? `${source.block.sheet.id} ${source.start}` : sheet.entry.sheet.id;
  if (new Set(matches.map(placeOf)).size <= 1) return matches[0];
  const file = isScoped(declaration.selector) ? lineage[declaration.depth]?.tag?.file : undefined;
  const own = matches.filter(({ sheet }) => file && stemOf(sheet.entry.sheet.file) === stemOf(file));
  return own.length === 1 ? own[0] : undefined;
}

/** The one declaration of a family of properties, in the rule that the page's is in, that passes the first test that any does. */
export async function findInRule(
  search: MatchSearch,
  family: string,
  ...tests: ((written: WrittenDeclaration) => boolean)[]
): Promise<Match | undefined> {
  const { context, declaration } = search;
  const key = `${keyOf(declaration)} ${declaration.selector} ${family}`;
  const candidates = await knownCandidates.get(context, key, () => candidatesFor(search, family));
  for (const test of tests) {
    const passing = candidates.filter(([, all]) => all.some(test));
    if (passing.length === 0) continue;
    const matches = passing.map(([sheet, all]) => ({ sheet, written: lastOfAlike(all.filter(test)) }));
    return matches.every((match): match is Match => match.written !== undefined) ? onlyOf(matches, search) : undefined;
  }
  return undefined;
}

/** `token` is a colour in the declaration's own value. */
export async function findWritten(search: MatchSearch, token?: Token): Promise<Match | undefined> {
  const { property, value, isImportant } = search.declaration;
  const isSame = (written: WrittenDeclaration): boolean =>
    written.property === property && written.isImportant === isImportant;
  const hasColour = (written: WrittenDeclaration): boolean =>
    token !== undefined &&
    coloursIn(written.value, token.wrapper).some(({ colour }) => isSameHue(colour, token.colour));
  const match = await findInRule(
    search,
    familyOf(property),
    (written) => isSame(written) && isSameValue(value, written.value),
    (written) => written.isImportant === isImportant && hasColour(written),
    (written) => isSame(written) && isComputed(written.value),
  );
  if (!match || !isComputed(match.written.value) || isSameValue(value, match.written.value)) return match;
  const { sheet, start, selector } = search.declaration;
  return { ...match, isGuess: !isScoped(selector) && !(await originAt(search.context, sheet, start)) };
}

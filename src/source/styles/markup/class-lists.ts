import type { SourceFile, Span, TextEdit } from '../../source-file.js';
import type { SourceFiles } from '../../source-files.js';
import { projectFiles } from '../project-files.js';
import type { Bearer } from '../style-adapter.js';
import { type AttributeText, attributesAt, attributesOfTag, hasCode, tagsGiving, valueTextOf } from './attributes.js';

/** One class as it is written. */
export interface ClassText extends Span {
  file: SourceFile;
  name: string;
  /** All the classes of its string, itself among them. */
  list: readonly ClassText[];
  /** It is a part of an attribute's name, as in Svelte's `class:active`. */
  isInName?: boolean;
}

const CLASS_ATTRIBUTE = /^(:|v-bind:|\[(attr\.)?)?(ng)?class(Name|List|:list)?\]?$/i;
const CLASS_IN_NAME = /^(class:(?!list$)|\[class\.)(.+?)\]?$/;
const COMMENT = /(?<=^|[\s{])(\/\/[^\n]*|\/\*.*?\*\/)|<!--.*?-->/gs;
const SCRIPTS = '**/*.{js,jsx,mjs,ts,tsx,vue,svelte,astro}';

/** An arbitrary value or variant of Tailwind's, which may hold quotation marks. */
const BRACKETS = /\[(?:[^\s[\]]|\[(?:[^\s[\]]|\[[^\s[\]]*\])*\])*\]/.source;
const WORD_OR_BORDER = new RegExp(`((?:(?<=-)${BRACKETS}|${BRACKETS}(?=:)|[^\\s"'\`{}])+)|["'\`{}]`, 'g');

export const isClassAttribute = ({ name }: AttributeText): boolean =>
  CLASS_ATTRIBUTE.test(name) || CLASS_IN_NAME.test(name);

/** The words of a stretch of text, in lists that end at each quotation mark or brace. Some of those are only code. */
export function classesIn(file: SourceFile, span: Span): ClassText[] {
  const classes: ClassText[] = [];
  let list: ClassText[] = [];
  for (const { index, 1: word } of file.text.slice(span.start, span.end).matchAll(WORD_OR_BORDER)) {
    if (word === undefined) list = [];
    // The sign belongs to the code that follows it in a template literal.
    const name = word?.replace(/\$$/, '');
    if (!name) continue;
    const found = { file, name, start: span.start + index, end: span.start + index + name.length, list };
    list.push(found);
    classes.push(found);
  }
  return classes;
}

export function classesOfAttribute(attribute: AttributeText): ClassText[] {
  const { file, name, start, value } = attribute;
  const [, lead = '', own] = CLASS_IN_NAME.exec(name) ?? [];
  if (!own) return classesIn(file, value);
  const from = start + lead.length;
  return classesIn(file, { start: from, end: from + own.length }).map((each) => ({ ...each, isInName: true }));
}

/** `tailwind-merge` drops a class for another that starts with the same word. */
const kindOf = (name: string): string =>
  /^.*:[^-]*|^-?[^-]*/.exec(name)?.[0].replace(/^([pm])[xytrblse]$/, '$1') ?? name;

/** Whether an element may have got its classes from the string that this one is in. */
export function fits({ list }: ClassText, classes: readonly string[], mayBeMerged = false): boolean {
  const isMerged = (name: string): boolean => mayBeMerged && classes.some((other) => kindOf(other) === kindOf(name));
  return list.every(({ name }) => classes.includes(name) || isMerged(name));
}

const narrowed = <Item>(items: Item[], test: (item: Item) => boolean): Item[] =>
  items.some(test) ? items.filter(test) : items;

const isIn = ({ start }: ClassText, span: Span): boolean => span.start <= start && start < span.end;

const looseClassesOfFiles = new WeakMap<SourceFile, ClassText[]>();

/** All but those in a comment, and those in a class attribute, which are for its tag alone. */
function looseClassesIn(file: SourceFile): ClassText[] {
  if (!looseClassesOfFiles.has(file)) {
    const { text } = file;
    const taken: Span[] = [
      ...[...text.matchAll(/<[\w.-]+\s/g)].flatMap(({ index }) => attributesAt(file, index)).filter(isClassAttribute),
      ...[...text.matchAll(COMMENT)].map(({ index, 0: comment }) => ({ start: index, end: index + comment.length })),
    ];
    const all = classesIn(file, { start: 0, end: text.length });
    looseClassesOfFiles.set(
      file,
      all.filter((each) => !taken.some((span) => isIn(each, span))),
    );
  }
  return looseClassesOfFiles.get(file) as ClassText[];
}

/** Whether code in one of these files leads to a class, by naming its constant or its key. */
function isNamedBy({ file, start }: ClassText, code: string, users: readonly SourceFile[]): boolean {
  const before = file.text.slice(0, start);
  const constant = [...before.matchAll(/\b(?:const|let|function)\s+([\w$]+)/g)].at(-1)?.[1];
  const key = /([\w$]+)\s*:\s*["'`][^"'`]*$/.exec(before.slice(-500))?.[1];
  const names: (string | undefined)[] = code.replace(/"[^"]*"|'[^']*'/g, '').match(/[\w$]+/g) ?? [];
  const imported = users.flatMap(({ text }) => text.match(/\bimport\b[^;"']*/g) ?? []).join(' ');
  const isInReach = users.includes(file) || imported.split(/[^\w$]+/).includes(constant ?? ' ');
  return isInReach && (names.includes(constant) || (key !== undefined && code.includes(`.${key}`)));
}

/** For a class that a tag takes from code: a constant, the variants of `cva()`, a prop. */
async function findInCode(name: string, bearer: Bearer, files: SourceFiles): Promise<ClassText[]> {
  const tags = tagsGiving(bearer.tag, isClassAttribute);
  const attributes = tags.flatMap(attributesOfTag);
  const code = attributes.filter(isClassAttribute).filter(hasCode).map(valueTextOf).join(' ');
  if (!code) return [];
  const users = tags.map(({ file }) => file);
  const isOnTag = (each: ClassText): boolean => attributes.some((own) => own.file === each.file && isIn(each, own));
  const candidates = (await projectFiles(files, SCRIPTS))
    .filter(({ text }) => text.includes(name))
    .flatMap(looseClassesIn)
    .filter((each) => each.name === name && fits(each, bearer.classes, true))
    .filter((each) => isOnTag(each) || isNamedBy(each, code, users));
  const found = narrowed(candidates, (each) => fits(each, bearer.classes));
  return found.length === 1 ? found : [];
}

/** Where an element's class is written. There are several places only if they are alternatives on its own tag. */
export async function findClass(name: string, bearer: Bearer, files: SourceFiles): Promise<ClassText[]> {
  const byTag = tagsGiving(bearer.tag, isClassAttribute).map((tag) =>
    attributesOfTag(tag)
      .filter(isClassAttribute)
      .flatMap(classesOfAttribute)
      .filter((each) => each.name === name),
  );
  const isFitting = (each: ClassText): boolean => fits(each, bearer.classes);
  const onTag = byTag.find((found) => found.some(isFitting)) ?? byTag.find((found) => found.length > 0);
  return onTag ? narrowed(onTag, isFitting) : findInCode(name, bearer, files);
}

/** With no text, the class goes with the white space on one side of it, or with its attribute if it is alone there. */
export function replacementOf(old: ClassText, text: string): TextEdit {
  const { file, list } = old;
  const lead = /\s+class(Name)?=["']$/.exec(file.text.slice(Math.max(old.start - 80, 0), old.start))?.[0];
  if (!text && lead && lead.at(-1) === file.text[old.end])
    return { file, start: old.start - lead.length, end: old.end + 1, text, needsBuild: true };
  const index = list.findIndex(({ start }) => start === old.start);
  const [previous, next] = text ? [] : [list[index - 1], list[index + 1]];
  const span = previous ? { start: previous.end, end: old.end } : { start: old.start, end: next?.start ?? old.end };
  return { file, ...span, text, needsBuild: true };
}

import type { SourceFile, Span, TextEdit } from '../../source-file.js';
import type { SourceFiles } from '../../source-files.js';
import { projectFiles } from '../project-files.js';
import type { Bearer } from '../style-adapter.js';
import { type AttributeText, attributesAt, attributesOfTag, isCode, tagsGiving, valueTextOf } from './attributes.js';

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

const looseClassesOfFiles = new WeakMap<SourceFile, ClassText[]>();

/** All but those in the class attribute of an element of HTML, which are for that element alone. */
function looseClassesIn(file: SourceFile): ClassText[] {
  if (!looseClassesOfFiles.has(file)) {
    const taken = [...file.text.matchAll(/<[a-z][a-z\d]*\s/g)]
      .flatMap(({ index }) => attributesAt(file, index))
      .filter(isClassAttribute);
    const all = classesIn(file, { start: 0, end: file.text.length });
    looseClassesOfFiles.set(
      file,
      all.filter(({ start }) => !taken.some((attribute) => attribute.start <= start && start < attribute.end)),
    );
  }
  return looseClassesOfFiles.get(file) as ClassText[];
}

/** The constant or the function that was declared last before a class. */
function holderOf({ file, start }: ClassText): string | undefined {
  return [...file.text.slice(0, start).matchAll(/\b(?:const|let|function)\s+([\w$]+)/g)].at(-1)?.[1];
}

/** For a class that a tag takes from code: a constant, the variants of `cva()`, a prop. */
async function findInCode(name: string, bearer: Bearer, files: SourceFiles): Promise<ClassText[]> {
  const tags = tagsGiving(bearer.tag, isClassAttribute);
  const attributes = tags.flatMap(attributesOfTag);
  const code = attributes.filter(isClassAttribute).map(valueTextOf).join(' ');
  const mayTake = attributes.some((each) => isClassAttribute(each) && isCode(each)) || code.includes('{');
  if (!mayTake && !tags.some(({ hasSpread }) => hasSpread)) return [];

  const sources = (await projectFiles(files, SCRIPTS)).filter(({ text }) => text.includes(name));
  const all = sources.flatMap(looseClassesIn).filter((each) => each.name === name && fits(each, bearer.classes, true));
  const names = new Set(code.match(/[\w$]+/g));
  const isOnTag = ({ file, start }: ClassText): boolean =>
    attributes.some((each) => each.file === file && each.start <= start && start < each.end);
  const near = narrowed(all, (each) => isOnTag(each) || names.has(holderOf(each) ?? ''));
  const found = narrowed(
    narrowed(near, ({ file }) => near !== all && tags.some((tag) => tag.file === file)),
    (each) => near !== all && fits(each, bearer.classes),
  );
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

import { editTag } from '../../adapters/edit-tag.js';
import type { SourceTag } from '../../adapters/source-tag.js';
import { Refusal } from '../../refusal.js';
import { insertionAt, type TextEdit } from '../../source-file.js';
import type { Bearer } from '../style-adapter.js';
import { type AttributeText, attributesOfTag, isCode, tagsGiving, valueTextOf } from './attributes.js';
import { classesOfAttribute, fits, isClassAttribute } from './class-lists.js';

/** A place that takes further classes for an element. */
export interface ClassOutlet {
  key: string;
  add(classes: string): TextEdit[];
}

/** A string that always counts: the whole value, or the first item of a call or a list. */
const LEADING_STRING = /^\s*(?:[\w$]+\(\s*|\[\s*)?(["'`])((?:(?!\1)[^\\])*)\1\s*(?:$|[,)\]])/;
const JOINING_CALL = /^\s*(?:cn|cx|clsx|classNames|classnames|twMerge|twJoin)\(\s*/;

function outletAt({ file }: AttributeText, offset: number, textOf: (classes: string) => string): ClassOutlet {
  return {
    key: `${file.facts.id} ${offset}`,
    add: (classes) => [{ file, ...insertionAt(offset, textOf(classes)), needsBuild: true }],
  };
}

/** After the classes of a string that starts at an offset, or before them if it ends in code. */
function outletInString(attribute: AttributeText, start: number, text: string): ClassOutlet {
  if (/[}>]\s*$/.test(text)) return outletAt(attribute, start, (classes) => `${classes} `);
  return outletAt(attribute, start + text.trimEnd().length, (classes) => (text.trim() ? ` ${classes}` : classes));
}

function outletIn(attribute: AttributeText): ClassOutlet | undefined {
  const { name, opener, value, file } = attribute;
  const text = valueTextOf(attribute);
  if (!opener || /^(class:(?!list)|\[class\.)/.test(name)) return undefined;
  if (!isCode(attribute)) return outletInString(attribute, value.start, text);
  const [, quote, string] = LEADING_STRING.exec(text) ?? [];
  if (quote && string !== undefined) return outletInString(attribute, value.start + text.indexOf(quote) + 1, string);
  const call = JOINING_CALL.exec(text)?.[0];
  if (!call) return undefined;
  const mark = opener === '{' ? (/\bfrom (["'])/.exec(file.text)?.[1] ?? "'") : "'";
  const separator = file.separatorAt(value.start + call.length) ?? ' ';
  return outletAt(attribute, value.start + call.length, (classes) => `${mark}${classes}${mark},${separator}`);
}

function newAttributeOf(tag: SourceTag): ClassOutlet | undefined {
  const add = (value: string): TextEdit[] =>
    editTag({ kind: 'attribute', element: tag, name: 'class', value }).map((edit) => ({ ...edit, needsBuild: true }));
  try {
    add('x');
    return { key: `${tag.file.facts.id} ${tag.start}`, add };
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** On the use of a component that has given the element classes, so that other uses stay as they are. Else on its own tag. */
export function findClassOutlet({ tag, classes }: Bearer): ClassOutlet | undefined {
  if (!tag) return undefined;
  const reaches = (attribute: AttributeText): boolean =>
    classesOfAttribute(attribute).some((each) => fits(each, classes));
  for (const each of tagsGiving(tag, isClassAttribute).toReversed()) {
    const isOwn = each === tag && !tag.isIndirect;
    const attributes = each.file.facts.obstacle ? [] : attributesOfTag(each).filter(isClassAttribute);
    const outlet = attributes.flatMap((attribute) => ((isOwn || reaches(attribute)) && outletIn(attribute)) || [])[0];
    if (outlet) return outlet;
  }
  return attributesOfTag(tag).some(({ name }) => /^class(Name)?$/.test(name)) ? undefined : newAttributeOf(tag);
}

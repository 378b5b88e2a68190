import type { Node, ObjectProperty } from '@babel/types';
import { spanOf } from '../../adapters/jsx/syntax.js';
import type { SourceFile, Span } from '../../source-file.js';
import { type AttributeText, isCode, valueTextOf } from '../markup/attributes.js';
import { expressionAt, keyOf, ScriptValues, type StringText, stringOf } from '../script-values.js';

/** A value that an entry may have. Its text is a string's, or else the code. */
export interface EntryValue extends StringText {
  isString: boolean;
}

/** One property that an attribute of a tag sets. */
export interface Entry {
  file: SourceFile;
  /** As CSS names it. */
  property: string;
  key: Span;
  value: Span;
  /** All that the value may come to. */
  values: EntryValue[];
  /** The keys of the objects that it is nested in, such as `&:hover`. */
  selectors: string[];
  /** The mark for a string in its place. Empty where the value is CSS, and no code. */
  quote: string;
}

const ALIASES: Record<string, string> = { bgcolor: 'background-color' };
const IS_SELECTOR = /^[&:.@[>*]|\s/;

export const propertyNamed = (key: string): string =>
  key.startsWith('--') ? key : (ALIASES[key] ?? key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`));

export const keyFor = (property: string): string => property.replace(/-([a-z])/g, (_, letter) => letter.toUpperCase());

/** That of the attribute's own strings, or else of the file's imports. It must not be the one that ends the attribute. */
export function quoteFor(attribute: AttributeText): string {
  if (attribute.opener !== '{') return attribute.opener === "'" ? '"' : "'";
  return /["']/.exec(valueTextOf(attribute))?.[0] ?? quoteOfImports(attribute.file);
}

export const quoteOfImports = ({ text }: SourceFile): string => /\b(?:from|import) (["'])/.exec(text)?.[1] ?? "'";

function valuesOf(node: Node, file: SourceFile, script: ScriptValues, depth = 0): EntryValue[] {
  return script.valuesOf(node).flatMap((value): EntryValue[] => {
    // MUI takes an object of values for its breakpoints.
    if (value.type === 'ObjectExpression' && depth === 0)
      return script.propertiesOf(value).flatMap((each) => valuesOf(each.value, file, script, 1));
    const string = stringOf(value, file);
    const { start, end } = spanOf(value);
    return [string ? { ...string, isString: true } : { start, text: file.text.slice(start, end), isString: false }];
  });
}

/** The entries of an attribute whose code gives an object, as JSX's `style` and `sx` and Vue's `:style` do. */
export async function entriesInObject(attribute: AttributeText): Promise<Entry[]> {
  const { file } = attribute;
  const [expression, script] = await Promise.all([expressionAt(file, attribute.value), ScriptValues.of(file)]);
  const quote = quoteFor(attribute);
  function entriesOf(member: ObjectProperty, selectors: string[]): Entry[] {
    const key = keyOf(member);
    if (key === undefined || selectors.length > 4) return [];
    if (IS_SELECTOR.test(key))
      return script.propertiesOf(member.value).flatMap((each) => entriesOf(each, [...selectors, key]));
    const values = valuesOf(member.value, file, script);
    return [
      {
        file,
        property: propertyNamed(key),
        key: spanOf(member.key),
        value: spanOf(member.value),
        values,
        selectors,
        quote,
      },
    ];
  }
  return expression ? script.propertiesOf(expression).flatMap((member) => entriesOf(member, [])) : [];
}

/** For an attribute that sets one property, such as Svelte's `style:color`. */
export async function entryOfAttribute(attribute: AttributeText, key: string): Promise<Entry> {
  const { file, value, start, name } = attribute;
  const expression = isCode(attribute) ? await expressionAt(file, value) : undefined;
  const text = valueTextOf(attribute);
  const values = expression
    ? valuesOf(expression, file, await ScriptValues.of(file))
    : [{ start: value.start, text, isString: !isCode(attribute) && !text.includes('{') }];
  const quote = expression ? quoteFor(attribute) : '';
  return {
    file,
    property: propertyNamed(key),
    key: { start, end: start + name.length },
    value,
    values,
    selectors: [],
    quote,
  };
}

/** For a plain `style` attribute in a template, which a framework hands to the browser in another spelling. */
export function entriesInCss(attribute: AttributeText): Entry[] {
  const { file } = attribute;
  const declarations = valueTextOf(attribute).matchAll(/(?<=^|[;\s])([\w-]+)(\s*:\s*)((?:\{[^}]*\}|[^;])*[^;\s])/g);
  return [...declarations].map(({ index, 1: name = '', 2: colon = '', 3: text = '' }) => {
    const key = { start: attribute.value.start + index, end: attribute.value.start + index + name.length };
    const start = key.end + colon.length;
    const values = [{ start, text, isString: !/[{<&]/.test(text) }];
    return { file, property: name, key, value: { start, end: start + text.length }, values, selectors: [], quote: '' };
  });
}

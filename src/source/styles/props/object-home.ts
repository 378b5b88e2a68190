import type { ObjectExpression } from '@babel/types';
import { spanOf } from '../../adapters/jsx/syntax.js';
import { Refusal } from '../../refusal.js';
import { insertionAt, type SourceFile, type TextEdit } from '../../source-file.js';
import { type AttributeText, isCode } from '../markup/attributes.js';
import { expressionAt, keyOf, stringOf } from '../script-values.js';
import type { StyleHome } from '../style-adapter.js';
import { keyFor, propertyNamed, quoteFor } from './entries.js';

/** As the members of an object. A `selector` puts them in an object of their own. */
export function membersOf(declarations: Record<string, string>, quote: string, selector?: string): string[] {
  const members = Object.entries(declarations).map(([property, value]) => {
    // React and MUI both take a size's number for pixels.
    const pixels = /^min-(width|height)$/.test(property) ? /^(\d\d+)px$/.exec(value)?.[1] : undefined;
    return `${keyFor(property)}: ${pixels ?? quote + value + quote}`;
  });
  return selector ? [`${quote}${selector}${quote}: { ${members.join(', ')} }`] : members;
}

interface Target {
  file: SourceFile;
  object: ObjectExpression;
  quote: string;
}

function additionTo({ file, object }: Target, members: readonly string[]): TextEdit {
  const last = object.properties.at(-1);
  if (!last) return { file, ...spanOf(object), text: `{ ${members.join(', ')} }` };
  const separator = `,${file.separatorAt(spanOf(last).start) ?? ' '}`;
  return { file, ...insertionAt(spanOf(last).end, separator + members.join(separator)) };
}

function setIn(target: Target, declarations: Record<string, string>, selector?: string): TextEdit[] {
  const { file, object, quote } = target;
  const members = object.properties.filter((each) => each.type === 'ObjectProperty');
  if (selector) {
    const nested = members.findLast((member) => keyOf(member) === selector)?.value;
    if (nested?.type === 'ObjectExpression') return setIn({ ...target, object: nested }, declarations);
    if (nested) throw new Refusal();
    return [additionTo(target, membersOf(declarations, quote, selector))];
  }
  const edits: TextEdit[] = [];
  const added: string[] = [];
  for (const [property, value] of Object.entries(declarations)) {
    const [text = ''] = membersOf({ [property]: value }, quote);
    const old = members.findLast((member) => propertyNamed(keyOf(member) ?? '') === property);
    // Without the code, a variable or an import might be left unused.
    if (old && old.value.type !== 'NumericLiteral' && !stringOf(old.value, file)) throw new Refusal();
    if (old) edits.push({ file, ...spanOf(old.value), text: text.slice(text.indexOf(': ') + 2) });
    else added.push(text);
  }
  return added.length > 0 ? [...edits, additionTo(target, added)] : edits;
}

export class ObjectHome implements StyleHome {
  readonly key: string;
  private readonly target: Target;
  private readonly start: number;
  private readonly selector: string | undefined;

  constructor(attribute: AttributeText, object: ObjectExpression, selector: string | undefined) {
    const { file, start } = attribute;
    this.key = `${file.facts.id} ${start} ${selector}`;
    // The copy is plain data, unlike Babel's own nodes, so it can be packed.
    this.target = { file, object: structuredClone(object), quote: quoteFor(attribute) };
    this.start = start;
    this.selector = selector;
  }

  set(declarations: Record<string, string>): TextEdit[] {
    // Two edits that each add a member might add the same one.
    const claim = `${this.start} styles`;
    return setIn(this.target, declarations, this.selector).map((edit) => ({ ...edit, claim, needsBuild: true }));
  }
}

/** For an attribute whose value is an object, written in place. */
export async function homeInObject(attribute: AttributeText, selector?: string): Promise<StyleHome | undefined> {
  const { file } = attribute;
  const object = isCode(attribute) && !file.facts.obstacle ? await expressionAt(file, attribute.value) : undefined;
  return object?.type === 'ObjectExpression' ? new ObjectHome(attribute, object, selector) : undefined;
}

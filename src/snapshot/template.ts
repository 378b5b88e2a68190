import { type Message, msg, sentences } from '../messages/message.js';
import { oneOf } from '../rules/phrases.js';
import { suggestion } from '../rules/spelling.js';
import { childModes, collapsed, type WrittenChild, type WrittenNode } from './nodes.js';
import { stateText } from './states.js';
import { type Item, itemsOf, type Scalar, TemplateError, unescaped } from './yaml-items.js';

const BOOLEAN = ['true', 'false'];
const TRISTATE = ['true', 'false', 'mixed'];
const stateValues: Record<string, string[]> = {
  active: BOOLEAN,
  checked: TRISTATE,
  disabled: BOOLEAN,
  expanded: BOOLEAN,
  invalid: ['true', 'false', 'grammar', 'spelling'],
  level: [],
  pressed: TRISTATE,
  required: BOOLEAN,
  selected: BOOLEAN,
};
const propertyNames = ['url', 'placeholder', 'children'];

const KEY_PART =
  /\s*(?:"((?:[^"\\]|\\.)*)"|\/((?:[^/\\[]|\\.|\[(?:[^\]\\]|\\.)*\])+)\/|\[\s*([^\]=\s]*)\s*(?:=\s*([^\]\s]*)\s*)?\]|(\S))/gs;

type Fail = (problem: Message, offset: number) => never;

function stateOf(state: string, value: string, offset: number, fail: Fail): string {
  const known = Object.keys(stateValues);
  if (!known.includes(state))
    fail(sentences(msg`there is no attribute "${state}".`, suggestion(state, known) || msg`Use ${known}.`), offset);
  const allowed = stateValues[state] as string[];
  if (state === 'level' ? !/^\d+$/.test(value) : !allowed.includes(value))
    fail(msg`"${state}" must be ${state === 'level' ? 'a number' : oneOf(allowed)}.`, offset);
  return stateText(state, state === 'level' ? String(Number(value)) : value);
}

function nodeOf({ text, offset }: Scalar, fail: Fail): WrittenNode {
  const role = /^[a-z][a-z-]*(?=[\s"/[]|$)/.exec(text)?.[0];
  if (!role) fail('a role in lower case must come first, as in: - button "Save"', offset);
  const node: WrittenNode = { role, name: '', states: [], properties: {}, children: [] };
  for (const [index, part] of [...text.slice(role.length).matchAll(KEY_PART)].entries()) {
    const [whole, name, pattern, state, value = 'true', stray] = part;
    const at = offset + role.length + part.index + whole.length - whole.trimStart().length;
    if (state !== undefined) node.states.push(stateOf(state, value, at, fail));
    else if (stray && '"/['.includes(stray)) fail(msg`this ${stray} is never closed.`, at);
    else if (stray || index > 0) fail('after the role come a "name" or a /pattern/, and then [attributes].', at);
    else if (name !== undefined) node.name = collapsed(unescaped(name));
    else {
      try {
        node.name = new RegExp(pattern as string);
      } catch (error) {
        fail(`${(error as Error).message}.`, at);
      }
    }
  }
  return node;
}

function setProperty(node: WrittenNode, { key, value }: Item, fail: Fail): void {
  const name = key.text.slice(1);
  if (!propertyNames.includes(name))
    fail(msg`there is no property "/${name}". Use ${oneOf(propertyNames.map((each) => `/${each}`))}.`, key.offset);
  if (!value) fail(msg`"${key.text}" needs a value after a colon.`, key.offset);
  if (name === 'children' && !childModes.some((mode) => mode === value.text))
    fail(msg`"${key.text}" must be ${oneOf(childModes)}.`, value.offset);
  node.properties[name] = value.text;
}

/** The template's items, as the children of one node. Throws a `TemplateError` for a broken one. */
export function parseTemplate(source: string): WrittenNode {
  const fail: Fail = (problem, offset) => {
    throw new TemplateError(problem, source, offset);
  };
  const version = /^\s*# *formatVersion: *(\d+)/.exec(source)?.[1] ?? '1';
  if (version !== '1')
    fail(msg`its format, version ${version}, needs a newer release of Curbcut.`, source.indexOf('#'));

  const root: WrittenNode = { role: '', name: '', states: [], properties: {}, children: [] };
  const pending = [{ parent: root, items: itemsOf(source) }];
  function childOf({ key, value, children }: Item): WrittenChild {
    if (key.text === 'text')
      return value ? collapsed(value.text) : fail(msg`"${key.text}" needs a value after a colon.`, key.offset);
    const node = nodeOf(key, fail);
    if (value && collapsed(value.text)) node.children.push(collapsed(value.text));
    if (children) pending.push({ parent: node, items: children });
    return node;
  }
  for (const { parent, items } of pending) {
    for (const item of items) {
      if (!item.key.text.startsWith('/')) parent.children.push(childOf(item));
      else if (parent !== root || item.key.text === '/children') setProperty(parent, item, fail);
      else fail('a property must be indented under the node that has it.', item.key.offset);
    }
  }
  return root;
}

import type { Node, ObjectExpression, ObjectProperty } from '@babel/types';
import { type NodePath, parseScript, pathsIn, spanOf } from '../adapters/jsx/syntax.js';
import type { SourceFile, Span } from '../source-file.js';

// Reads the objects in which scripts hold styles and themes, without running them.

/** A string as it is written, without its quotation marks. */
export interface StringText {
  start: number;
  text: string;
}

/** A string in nested objects, with the keys that lead to it. A variable's name is the first. */
export interface KeyedString extends StringText {
  file: SourceFile;
  keys: string[];
  keyStart: number;
}

const SCRIPT = /\.[cm]?[jt]sx?$/;
const MOST_STEPS = 12;

const parse = (code: string): Promise<Node | undefined> =>
  parseScript(code, ['jsx', 'typescript', 'decorators'], ['typescript', 'decorators']);

const programs = new WeakMap<SourceFile, Promise<NodePath[]>>();

function pathsOf(file: SourceFile): Promise<NodePath[]> {
  const read = async (): Promise<NodePath[]> => {
    const program = SCRIPT.test(file.facts.id) ? await parse(file.text) : undefined;
    return program ? [...pathsIn(program)] : [];
  };
  if (!programs.has(file)) programs.set(file, read());
  return programs.get(file) as Promise<NodePath[]>;
}

/** Its offsets are those of the file. */
export async function expressionAt({ text }: SourceFile, { start, end }: Span): Promise<Node | undefined> {
  const program = await parse(`${'('.padStart(start)}${text.slice(start, end)}\n)`);
  const [statement] = program?.type === 'Program' ? program.body : [];
  return statement?.type === 'ExpressionStatement' ? statement.expression : undefined;
}

export function keyOf({ key, computed }: ObjectProperty): string | undefined {
  if (key.type === 'StringLiteral' || key.type === 'NumericLiteral') return `${key.value}`;
  return key.type === 'Identifier' && !computed ? key.name : undefined;
}

export function stringOf(node: Node, { text }: SourceFile): StringText | undefined {
  const isString = node.type === 'StringLiteral' || (node.type === 'TemplateLiteral' && node.expressions.length === 0);
  const { start, end } = spanOf(node);
  return isString ? { start: start + 1, text: text.slice(start + 1, end - 1) } : undefined;
}

/** Whether an identifier gives its name to a variable or a parameter. */
function isBinding({ node, parent }: NodePath): boolean {
  const above = parent?.node;
  if (!above || node.type !== 'Identifier') return false;
  if (above.type === 'VariableDeclarator') return above.id === node;
  if (above.type === 'AssignmentPattern') return above.left === node;
  if (above.type === 'ObjectProperty') return above.value === node && parent?.parent?.node.type === 'ObjectPattern';
  return above.type === 'ArrayPattern' || ('params' in above && (above.params as Node[]).includes(node));
}

/** Follows code to the values that it may have, through conditions and the constants of its file. */
export class ScriptValues {
  private readonly constants = new Map<string, Node | undefined>();

  static async of(file: SourceFile): Promise<ScriptValues> {
    const values = new ScriptValues();
    for (const { node, parent } of (await pathsOf(file)).filter(isBinding)) {
      const { name } = node as Node & { name: string };
      const declaration = parent?.parent?.node;
      const isConstant = declaration?.type === 'VariableDeclaration' && declaration.kind === 'const';
      const value = isConstant && parent?.node.type === 'VariableDeclarator' ? parent.node.init : undefined;
      // Scopes are not told apart, so a name that is given twice stands for nothing.
      values.constants.set(name, values.constants.has(name) ? undefined : (value ?? undefined));
    }
    return values;
  }

  /** What can't be followed is given as it is. */
  valuesOf(node: Node, steps = MOST_STEPS): Node[] {
    const next = steps > 0 ? this.sourcesOf(node, steps - 1) : [];
    return next.length > 0 ? next.flatMap((each) => this.valuesOf(each, steps - 1)) : [node];
  }

  /** Those of all the objects that code may stand for, and of what is spread into them. */
  propertiesOf(node: Node, steps = MOST_STEPS): ObjectProperty[] {
    const objects = this.valuesOf(node, steps).filter(
      (each): each is ObjectExpression => each.type === 'ObjectExpression',
    );
    return objects
      .flatMap(({ properties }) => properties)
      .flatMap((member) => {
        if (member.type === 'ObjectProperty') return [member];
        return member.type === 'SpreadElement' && steps > 0 ? this.propertiesOf(member.argument, steps >> 1) : [];
      });
  }

  private sourcesOf(node: Node, steps: number): Node[] {
    switch (node.type) {
      case 'ConditionalExpression':
        return [node.consequent, node.alternate];
      case 'LogicalExpression':
        return node.operator === '&&' ? [node.right] : [node.left, node.right];
      case 'TSAsExpression':
      case 'TSSatisfiesExpression':
        return [node.expression];
      case 'ArrayExpression':
        return node.elements.flatMap((each) => each ?? []);
      case 'ArrowFunctionExpression':
        return [node.body];
      case 'Identifier':
        return [this.constants.get(node.name) ?? []].flat();
      case 'MemberExpression': {
        const name = !node.computed && node.property.type === 'Identifier' ? node.property.name : undefined;
        const members = this.propertiesOf(node.object, steps >> 1);
        return members.filter((member) => name === undefined || keyOf(member) === name).map(({ value }) => value);
      }
      default:
        return [];
    }
  }
}

function keysAbove(path: NodePath): string[] {
  const keys: string[] = [];
  for (let above = path.parent; above; above = above.parent) {
    const { node } = above;
    if (node.type === 'ObjectProperty') keys.unshift(keyOf(node) ?? '');
    if (node.type === 'VariableDeclarator' && node.id.type === 'Identifier') return [node.id.name, ...keys];
  }
  return keys;
}

/** The strings that a script's objects have as values, as they are or by way of a constant. */
export async function keyedStringsIn(file: SourceFile): Promise<KeyedString[]> {
  const values = await ScriptValues.of(file);
  return (await pathsOf(file)).flatMap((path) => {
    const { node } = path;
    if (node.type !== 'ObjectProperty') return [];
    const keys = [...keysAbove(path), keyOf(node) ?? ''];
    return values.valuesOf(node.value).flatMap((value) => {
      const string = stringOf(value, file);
      return string ? { ...string, file, keys, keyStart: spanOf(value === node.value ? node : value).start } : [];
    });
  });
}

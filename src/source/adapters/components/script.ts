import { createRequire } from 'node:module';
import type { Node, Statement } from '@babel/types';
import type { TemplateProps } from '../tree/template.js';
import type { Import } from './component.js';

// What a component's script tells about the names in its template.

/** There are none in a script that can't be parsed. */
export function statementsOf(code: string): Statement[] {
  // Most runs meet no component, and should not wait for the parser to load.
  const { parse } = createRequire(import.meta.url)('@babel/parser') as typeof import('@babel/parser');
  try {
    return parse(code, {
      sourceType: 'module',
      errorRecovery: true,
      allowReturnOutsideFunction: true,
      allowUndeclaredExports: true,
      plugins: ['typescript', 'decorators-legacy'],
    }).program.body;
  } catch {
    return [];
  }
}

export function nameOfKey(key: Node): string | undefined {
  if (key.type === 'Identifier') return key.name;
  return key.type === 'StringLiteral' ? key.value : undefined;
}

export function importsIn(statements: readonly Statement[]): Map<string, Import> {
  const imports = new Map<string, Import>();
  for (const statement of statements) {
    if (statement.type !== 'ImportDeclaration') continue;
    for (const each of statement.specifiers) {
      const name = each.type === 'ImportSpecifier' ? nameOfKey(each.imported) : undefined;
      imports.set(each.local.name, { specifier: statement.source.value, name: name ?? 'default' });
    }
  }
  return imports;
}

const withoutType = (node: Node | null | undefined): Node | null | undefined =>
  node?.type === 'TSAsExpression' ? node.expression : node;

/** A string, or an object that holds only such. */
export function isFixed(node: Node | null | undefined): boolean {
  const value = withoutType(node);
  if (value?.type !== 'ObjectExpression') return value?.type === 'StringLiteral';
  return value.properties.every((property) => property.type === 'ObjectProperty' && isFixed(property.value));
}

/** What is imported, such as an image, and each `const` with a fixed value. */
export function constantsIn(statements: readonly Statement[]): Set<string> {
  const names = new Set(importsIn(statements).keys());
  for (const statement of statements) {
    if (statement.type !== 'VariableDeclaration' || statement.kind !== 'const') continue;
    for (const { id, init } of statement.declarations)
      if (id.type === 'Identifier' && isFixed(init)) names.add(id.name);
  }
  return names;
}

/** For a script that takes its props apart, as in `const { label, ...rest } = Astro.props`. `text` is all of its file. */
export function destructuredProps(
  code: string,
  statements: readonly Statement[],
  origin: string,
  text: string,
): TemplateProps {
  const byCode = new Map<string, string>();
  let restCode = origin;
  for (const statement of statements) {
    for (const { id, init } of statement.type === 'VariableDeclaration' ? statement.declarations : []) {
      const value = withoutType(init);
      if (!value || code.slice(value.start ?? 0, value.end ?? 0) !== origin) continue;
      if (id.type === 'Identifier') restCode = id.name;
      for (const property of id.type === 'ObjectPattern' ? id.properties : []) {
        if (property.type === 'RestElement') {
          restCode = nameOfKey(property.argument) ?? restCode;
          continue;
        }
        const local = nameOfKey(property.value.type === 'AssignmentPattern' ? property.value.left : property.value);
        const prop = nameOfKey(property.key);
        if (local && prop) byCode.set(local, prop);
      }
    }
  }
  for (const [member, prop] of memberProps(text, restCode)) byCode.set(member, prop);
  return { byCode, restCode, constants: constantsIn(statements) };
}

/** The props that a file reads as members of an object, as in `props.label`, by those expressions. */
export function memberProps(text: string, holder: string): [code: string, prop: string][] {
  const members = [...text.matchAll(/(?<![\w$.])([\w$.]+)\.(\w+)/g)].filter(([, object]) => object === holder);
  return members.map(([code, , prop]) => [code, prop as string]);
}

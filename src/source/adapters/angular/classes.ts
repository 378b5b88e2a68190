import type { ClassDeclaration, Node, ObjectExpression } from '@babel/types';
import type { Span } from '../../source-file.js';
import { isFixed, nameOfKey, statementsOf } from '../components/script.js';
import type { TemplateProps } from '../tree/template.js';

/** What a class with `@Component` says of itself. */
export interface ComponentClass {
  className: string;
  selector?: string;
  templateUrl?: string;
  /** An inline template, without its quotes. */
  template?: Span;
  props: TemplateProps;
}

function propertyOf(object: Node | undefined, name: string): Node | undefined {
  const properties = object?.type === 'ObjectExpression' ? object.properties : [];
  const property = properties.find((each) => each.type === 'ObjectProperty' && nameOfKey(each.key) === name);
  return property?.type === 'ObjectProperty' ? property.value : undefined;
}

function stringOf(node: Node | undefined): string | undefined {
  if (node?.type === 'StringLiteral') return node.value;
  return node?.type === 'TemplateLiteral' && node.expressions.length === 0 ? node.quasis[0]?.value.raw : undefined;
}

/** The arguments of a call such as `input()` or `input.required()`. Nothing for a call of anything else. */
function argumentsOf(node: Node | null | undefined, names: RegExp): Node[] | undefined {
  if (node?.type !== 'CallExpression') return undefined;
  const callee = node.callee.type === 'MemberExpression' ? node.callee.object : node.callee;
  return callee.type === 'Identifier' && names.test(callee.name) ? node.arguments : undefined;
}

function inputsOf({ body }: ClassDeclaration): Map<string, string> {
  const inputs = new Map<string, string>();
  for (const member of body.body) {
    const name = member.type === 'ClassProperty' ? nameOfKey(member.key) : undefined;
    if (member.type !== 'ClassProperty' || !name) continue;
    const ofSignal = argumentsOf(member.value, /^(input|model)$/);
    const ofDecorator = member.decorators?.map(({ expression }) => argumentsOf(expression, /^Input$/)).find(Boolean);
    const alias = stringOf(ofDecorator?.[0]) ?? stringOf(propertyOf((ofSignal ?? ofDecorator)?.at(-1), 'alias'));
    const code = ofSignal ? `${name}()` : name;
    if (ofSignal || ofDecorator) inputs.set(code, alias ?? name).set(`this.${code}`, alias ?? name);
  }
  return inputs;
}

function constantsOf({ body }: ClassDeclaration): Set<string> {
  const names = body.body.map((member) =>
    member.type === 'ClassProperty' && member.readonly && !member.decorators && isFixed(member.value)
      ? nameOfKey(member.key)
      : undefined,
  );
  return new Set(names.filter((name) => name !== undefined));
}

function describe(node: ClassDeclaration, options: ObjectExpression): ComponentClass {
  const template = propertyOf(options, 'template');
  const isInline = template && stringOf(template) !== undefined;
  return {
    className: node.id?.name ?? '',
    selector: stringOf(propertyOf(options, 'selector')),
    templateUrl: stringOf(propertyOf(options, 'templateUrl')),
    template: isInline ? { start: (template.start ?? 0) + 1, end: (template.end ?? 0) - 1 } : undefined,
    props: { byCode: inputsOf(node), constants: constantsOf(node) },
  };
}

export function componentClassesIn(text: string): ComponentClass[] {
  if (!text.includes('@Component')) return [];
  return statementsOf(text).flatMap((statement) => {
    const node = 'declaration' in statement ? statement.declaration : statement;
    if (node?.type !== 'ClassDeclaration') return [];
    const [options] =
      node.decorators?.map(({ expression }) => argumentsOf(expression, /^Component$/)).find(Boolean) ?? [];
    return options?.type === 'ObjectExpression' ? describe(node, options) : [];
  });
}

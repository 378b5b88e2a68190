// Finds what the source says to its users, without running it.
import { readFileSync } from 'node:fs';
import { parse } from '@babel/parser';
import { type Node, type TemplateLiteral, traverse } from '@babel/types';
import { globSync } from 'tinyglobby';

export interface Saying {
  /** With `{0}`, `{1}` and so on for its values. */
  text: string;
  /**
   * - `template`: tagged with `msg`.
   * - `label`: given to a translator, as in `t('Summary')`.
   * - `sentence`: a string that reads as one, or words that are a value of a template.
   * - `untagged`: a sentence with values and no tag, so that its values are lost.
   * - `other`: any other string.
   */
  kind: 'template' | 'label' | 'sentence' | 'untagged' | 'other';
  line: number;
}

const SENTENCE = /^[A-Z{"(][^\n]*\b[a-z]+ [a-z]+\b[^\n]*[.?]$|^[A-Z][a-z]+ [^\n]*[.?]$/;
const WORDS = /^[^<]*[a-z] [a-z]/i;

const textOf = ({ quasis }: TemplateLiteral): string =>
  quasis.map(({ value }, index) => (index === 0 ? '' : `{${index - 1}}`) + value.cooked).join('');

const isNamed = (node: Node | undefined, name: string): boolean => node?.type === 'Identifier' && node.name === name;

const isTagged = (node: Node | undefined): boolean =>
  node?.type === 'TaggedTemplateExpression' && isNamed(node.tag, 'msg');

/** `around` are the nodes that hold a string, the nearest first. It may be one of several choices. */
function isValueOfTemplate(around: Node[]): boolean {
  const [literal, tagged] = around.filter(
    ({ type }) => type !== 'ConditionalExpression' && type !== 'LogicalExpression',
  );
  return literal?.type === 'TemplateLiteral' && isTagged(tagged);
}

/** The examples of a rule are pages, and no messages. */
const isInExamples = (around: Node[]): boolean =>
  around.some((node) => node.type === 'ObjectProperty' && isNamed(node.key, 'examples'));

function kindOf(node: Node, text: string, around: Node[]): Saying['kind'] {
  const [parent] = around;
  if (isTagged(parent)) return 'template';
  if (parent?.type === 'CallExpression' && isNamed(parent.callee, 't') && parent.arguments[0] === node) return 'label';
  if (isInExamples(around)) return 'other';
  if (node.type === 'TemplateLiteral' && node.expressions.length > 0) return SENTENCE.test(text) ? 'untagged' : 'other';
  return SENTENCE.test(text) || (WORDS.test(text) && isValueOfTemplate(around)) ? 'sentence' : 'other';
}

export function sayingsIn(code: string): Saying[] {
  const sayings: Saying[] = [];
  traverse(parse(code, { sourceType: 'module', plugins: ['typescript'] }), (node, ancestors) => {
    const line = node.loc?.start.line ?? 0;
    // Some titles are the keys of an object.
    if (node.type === 'ObjectProperty' && node.key.type === 'Identifier')
      sayings.push({ text: node.key.name, kind: 'other', line });
    if (node.type !== 'StringLiteral' && node.type !== 'TemplateLiteral') return;
    const text = node.type === 'StringLiteral' ? node.value : textOf(node);
    const around = ancestors.map((ancestor) => ancestor.node).reverse();
    sayings.push({ text, kind: kindOf(node, text, around), line });
  });
  return sayings;
}

export function sayingsInSource(): (Saying & { file: string })[] {
  const files = globSync('src/**/*.ts', { ignore: ['**/*.{test,d}.ts', 'src/messages/ja/**'] });
  return files.sort().flatMap((file) => sayingsIn(readFileSync(file, 'utf8')).map((saying) => ({ file, ...saying })));
}

import type { Node } from '@babel/types';
import { stringIn } from '../../escaping.js';
import { Refusal } from '../../refusal.js';
import type { Change, SourceFile } from '../../source-file.js';
import { projectFiles } from '../../styles/project-files.js';
import type { SourceAdapter } from '../source-adapter.js';
import type { SourceTag, TagEdit } from '../source-tag.js';
import { literalOf, parseScript, spanOf } from './syntax.js';

// Next.js writes <title> itself, from the `metadata` that a page or a layout of the App Router exports.

const ROUTE_FILES = '**/app/**/{page,layout}.{js,jsx,ts,tsx}';
const QUOTES = ['"', "'", '`'];

function withoutTypes(node: Node | null | undefined): Node | undefined {
  const isTyped = node?.type === 'TSAsExpression' || node?.type === 'TSSatisfiesExpression';
  return isTyped ? withoutTypes(node.expression) : (node ?? undefined);
}

function valueIn(object: Node | undefined, name: string): Node | undefined {
  for (const property of object?.type === 'ObjectExpression' ? object.properties : []) {
    if (property.type !== 'ObjectProperty' || property.computed) continue;
    const { key, value } = property;
    if ((key.type === 'Identifier' ? key.name : literalOf(key)) === name) return withoutTypes(value);
  }
  return undefined;
}

function metadataIn(program: Node | undefined): Node | undefined {
  for (const statement of program?.type === 'Program' ? program.body : []) {
    if (statement.type !== 'ExportNamedDeclaration' || statement.declaration?.type !== 'VariableDeclaration') continue;
    const found = statement.declaration.declarations.find(
      ({ id }) => id.type === 'Identifier' && id.name === 'metadata',
    );
    if (found) return withoutTypes(found.init);
  }
  return undefined;
}

/** The string in a file's metadata that gives this title. */
export async function titleLiteralIn(file: SourceFile, text: string): Promise<Node | undefined> {
  const title = valueIn(metadataIn(await parseScript(file.text, ['jsx', 'typescript'])), 'title');
  return [title, valueIn(title, 'absolute'), valueIn(title, 'default')].find(
    (node) => node && literalOf(node) === text,
  );
}

/** Stands for the `<title>` that such a string makes. */
export class MetadataTitle implements SourceTag {
  readonly syntax = 'metadata';
  readonly name = 'title';
  readonly stableId = 'title';
  readonly isComponent = false;
  readonly isIndirect = false;
  readonly hasSpread = false;
  readonly attributes = [];
  readonly repetition = { count: 1, isInLoop: false };
  readonly content = { isEmpty: false, hasCode: false, varies: false };
  readonly file: SourceFile;
  readonly start: number;
  private readonly end: number;

  constructor(file: SourceFile, literal: Node) {
    this.file = file;
    this.start = spanOf(literal).start;
    this.end = spanOf(literal).end;
  }

  spellingOf(attribute: string): string {
    return attribute;
  }

  write(edit: TagEdit): Change[] {
    const { file, start, end } = this;
    if (edit.kind !== 'text') throw new Refusal();
    // A folder such as [id] stands for many pages.
    if (/(^|\/)layout\.\w+$|\/\[/.test(file.facts.patchName))
      throw new Refusal(
        'repeated',
        'Several pages may share this title, so give each its own in the metadata of its page',
      );
    return [{ start, end, text: stringIn(file.text.slice(start, end), edit.text), needsBuild: true }];
  }
}

export const nextTitleAdapter: SourceAdapter = {
  async findTags({ context: { world, files }, served, elements }) {
    const number = elements.find((each) => served.elements[each]?.tag === 'title');
    if (number === undefined || !served.response?.text.includes('/_next/')) return new Map();
    const text = await world.call('textOfTitle', number);
    if (text === null) return new Map();
    // Another file that has the same string may have made the title in `generateMetadata()`.
    const holdsText = (file: SourceFile): boolean => QUOTES.some((quote) => file.text.includes(quote + text + quote));
    const [file, ...others] = (await projectFiles(files, ROUTE_FILES)).filter(holdsText);
    const literal = file && others.length === 0 ? await titleLiteralIn(file, text) : undefined;
    return new Map(file && literal ? [[number, new MetadataTitle(file, literal)]] : []);
  },
};

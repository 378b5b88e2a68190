import { dirname } from 'node:path';
import type { AtRule } from 'postcss';
import { groupsByKey } from '../../../page/groups.js';
import type { SourceFiles } from '../../source-files.js';
import type { Token } from '../cascade/styles.js';
import { ownFileAt } from '../project-files.js';
import type { ColourText } from '../written-colour.js';
import { type Block, blocksOf } from './blocks.js';
import { resolveImport } from './imports.js';
import {
  declarationNodesOf,
  sourceAt,
  spanOfNode,
  syntaxOfBlock,
  type WrittenDeclaration,
  writtenOf,
} from './rules.js';
import { compileSass, type SassOutput } from './sass.js';
import { SassColours } from './sass-colours.js';

/** The declarations that a block gives, with those of the project's files that it imports. */
export interface WrittenSheet {
  entry: Block;
  /** Those that it is made of. */
  blocks: Block[];
  /** By the first word of their property, as a compiler may join longhands. In the order of the cascade. */
  declarations: Map<string, WrittenDeclaration[]>;
  /** Only set if Sass was run. */
  colourOriginOf?(declaration: WrittenDeclaration, token: Token): ColourText | undefined;
}

export const familyOf = (property: string): string => /^--.*|^-?[^-]+/.exec(property)?.[0] ?? property;

const byFamily = (declarations: WrittenDeclaration[]): WrittenSheet['declarations'] =>
  groupsByKey(declarations, ({ property }) => familyOf(property));

function fromSass(entry: Block, output: SassOutput): WrittenSheet {
  const indexes = new Map<WrittenDeclaration, number>();
  for (const [index, node] of output.nodes.entries()) {
    const written = writtenOf(node, output.sourceOf(node));
    if (written) indexes.set(written, index);
  }
  let colours: SassColours | undefined;
  return {
    entry,
    blocks: output.blocks,
    declarations: byFamily([...indexes.keys()]),
    colourOriginOf(declaration, token) {
      colours ??= new SassColours(output);
      return colours.originOf(indexes.get(declaration) ?? -1, token);
    },
  };
}

/** Sass's `@import` may name several files. */
async function importedBy({ params }: AtRule, { sheet }: Block, files: SourceFiles): Promise<Block[]> {
  const blocks: Block[] = [];
  for (const [, specifier = ''] of params.matchAll(/(?:^(?:url\(\s*)?["']?|,\s*["'])([^"')\s]+)/g)) {
    const path = resolveImport(specifier, dirname(sheet.file.facts.id), files.roots);
    const file = path ? await ownFileAt(files, path) : undefined;
    if (file) blocks.push(...blocksOf(file).slice(0, 1));
  }
  return blocks;
}

/** Adds each block that it reads to `seen`. */
async function declarationsOf(block: Block, files: SourceFiles, seen: Set<Block>): Promise<WrittenDeclaration[]> {
  const root = seen.has(block) ? undefined : syntaxOfBlock(block);
  seen.add(block);
  if (!root) return [];
  let imported: WrittenDeclaration[] = [];
  for (const node of root.nodes) {
    const isImport = node.type === 'atrule' && /^(import|use|forward)$/.test(node.name);
    for (const other of isImport ? await importedBy(node, block, files) : [])
      imported = imported.concat(await declarationsOf(other, files, seen));
  }
  const own = declarationNodesOf(root).flatMap(
    (node) => writtenOf(node, sourceAt(block, spanOfNode(node).start)) ?? [],
  );
  return imported.concat(own);
}

async function read(entry: Block, files: SourceFiles): Promise<WrittenSheet> {
  const output = /^s[ac]ss$/.test(entry.language) ? await compileSass(entry, files) : undefined;
  if (output) return fromSass(entry, output);
  const blocks = new Set<Block>();
  const declarations = byFamily(await declarationsOf(entry, files, blocks));
  return { entry, blocks: [...blocks], declarations };
}

const sheetsOfBlocks = new WeakMap<Block, Promise<WrittenSheet>[]>();

/** Sass may take seconds, so a result is kept for all the versions of a run's files in which its own are the same. */
export async function writtenSheetOf(entry: Block, files: SourceFiles): Promise<WrittenSheet> {
  const known = sheetsOfBlocks.get(entry) ?? [];
  sheetsOfBlocks.set(entry, known);
  for (const pending of known) {
    const sheet = await pending;
    if (sheet.blocks.every(({ sheet: { file } }) => files.current(file) === file)) return sheet;
  }
  const sheet = read(entry, files);
  known.push(sheet);
  return sheet;
}

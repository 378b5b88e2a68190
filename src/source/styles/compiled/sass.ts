import { readFileSync, realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { originalPositionFor, type SourceMapInput, TraceMap } from '@jridgewell/trace-mapping';
import type { AtRule, Declaration } from 'postcss';
import { decode } from '../../encoding.js';
import { loadFromProject } from '../../project-package.js';
import type { SourceFile } from '../../source-file.js';
import type { SourceFiles } from '../../source-files.js';
import { parseCss } from '../cascade/sheet-syntax.js';
import { ownFileAt } from '../project-files.js';
import { type Block, blocksOf } from './blocks.js';
import { fileAt, resolveImport } from './imports.js';
import { type DeclarationSource, declarationNodesOf, sourceAt } from './rules.js';

/** As much of Dart Sass's interface as is used here. */
interface Compiler {
  compileString(text: string, options: object): { css: string; sourceMap: SourceMapInput; loadedUrls: URL[] };
  Logger: { silent: unknown };
}

export interface SassOutput {
  nodes: (Declaration | AtRule)[];
  /** The project's own, the first being the one that was compiled. */
  blocks: Block[];
  sourceOf(node: Declaration | AtRule): DeclarationSource | undefined;
  /** Compiles again with other texts in the place of the blocks'. */
  recompile(textOf: (block: Block) => string): (Declaration | AtRule)[] | undefined;
}

const syntaxNamed = (name: string): string => {
  if (name.endsWith('sass')) return 'indented';
  return name.endsWith('scss') ? 'scss' : 'css';
};

async function compilerFor(folder: string): Promise<Compiler | undefined> {
  for (const name of ['sass', 'sass-embedded']) {
    const compiler = await loadFromProject<Compiler>(name, folder, ['@angular/build']);
    if (compiler?.compileString) return compiler;
  }
  return undefined;
}

/** Nothing if Sass finds an error, as it does where a bundler's settings put an import at the top of each file. */
function run(
  compiler: Compiler,
  { sheet, language }: Block,
  text: string,
  { roots, textAt }: { roots: readonly string[]; textAt(path: string): string },
): ReturnType<Compiler['compileString']> | undefined {
  const { id } = sheet.file.facts;
  const importer = {
    canonicalize(url: string): URL | null {
      const path = url.startsWith('file:') ? fileAt(fileURLToPath(url)) : resolveImport(url, dirname(id), roots);
      return path === undefined ? null : pathToFileURL(realpathSync(path));
    },
    load: (url: URL) => ({ contents: textAt(fileURLToPath(url)), syntax: syntaxNamed(url.href), sourceMapUrl: url }),
  };
  try {
    return compiler.compileString(text, {
      url: pathToFileURL(id),
      syntax: syntaxNamed(language),
      importer,
      importers: [importer],
      sourceMap: true,
      logger: compiler.Logger.silent,
    });
  } catch {
    return undefined;
  }
}

function nodesOf(css: string | undefined): (Declaration | AtRule)[] | undefined {
  const root = css === undefined ? undefined : parseCss(css);
  return root && declarationNodesOf(root);
}

/** Compiles a block with the project's own Sass, and with the edits that are being tried. */
export async function compileSass(entry: Block, files: SourceFiles): Promise<SassOutput | undefined> {
  const { roots } = files;
  const { file, text } = entry.sheet;
  const compiler = await compilerFor(dirname(file.facts.id));
  const textAt = (path: string): string => files.edited.get(path)?.text ?? decode(readFileSync(path));
  const result = compiler && run(compiler, entry, text, { roots, textAt });
  const nodes = nodesOf(result?.css);
  if (!compiler || !result || !nodes) return undefined;

  const blocks = new Map<string, Block>([[file.facts.id, entry]]);
  for (const path of result.loadedUrls.map((url) => fileURLToPath(url))) {
    const own: SourceFile | undefined = blocks.has(path) ? undefined : await ownFileAt(files, path);
    if (own) blocks.set(path, blocksOf(own)[0] as Block);
  }
  const map = new TraceMap(result.sourceMap);
  return {
    nodes,
    blocks: [...blocks.values()],
    sourceOf({ source: { start } = {} }) {
      if (!start) return undefined;
      const { source, line, column } = originalPositionFor(map, { line: start.line, column: start.column - 1 });
      if (!source?.startsWith('file:')) return undefined;
      const block = blocks.get(fileURLToPath(source));
      return block && sourceAt(block, (block.sheet.lineStarts[line - 1] ?? 0) + column);
    },
    recompile(textOf) {
      const otherTextAt = (path: string): string =>
        blocks.has(path) ? textOf(blocks.get(path) as Block) : textAt(path);
      return nodesOf(run(compiler, entry, textOf(entry), { roots, textAt: otherTextAt })?.css);
    },
  };
}

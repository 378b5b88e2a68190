import { dirname } from 'node:path';
import { loadFromProject } from '../../project-package.js';
import type { SourceFile } from '../../source-file.js';

type Parser<Compiler, Result> = (file: SourceFile, compiler: Compiler) => Result | Promise<Result>;

/**
 * Parses each version of a file once, with the compiler that the file's own folder sees. The result is nothing if there is
 * no such compiler, or if it throws, as it does for a syntax error.
 */
export function parsingWith<Compiler, Result>(
  name: string,
  through: readonly string[],
  parse: Parser<Compiler, Result>,
): (file: SourceFile) => Promise<Result | undefined> {
  const results = new WeakMap<SourceFile, Promise<Result | undefined>>();
  async function run(file: SourceFile): Promise<Result | undefined> {
    const compiler = await loadFromProject<Compiler>(name, dirname(file.facts.id), through);
    try {
      return compiler && (await parse(file, compiler));
    } catch {
      return undefined;
    }
  }
  return (file) => {
    if (!results.has(file)) results.set(file, run(file));
    return results.get(file) as Promise<Result | undefined>;
  };
}

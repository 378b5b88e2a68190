import { isAbsolute, resolve } from 'node:path';
import type { CheckedPage } from '../../checker/check-target.js';
import { isStyleEdit } from '../../rules/fixes.js';
import type { SourceFile } from '../../source/source-file.js';
import type { LocatedEdit, StylePlace } from '../../source/traced.js';

function filesOfPlace({
  host,
  authored,
  token,
  declaration,
  mainSheet,
  ownSheet,
}: StylePlace): (SourceFile | undefined)[] {
  const sheets = [token?.declaration.sheet, declaration?.sheet, mainSheet, ownSheet];
  const overrides = [...host.overrides.values()];
  return [host.head, authored?.place, ...sheets, ...overrides].map((holder) => holder?.file);
}

function filesOfEdit(edit: LocatedEdit): (SourceFile | undefined)[] {
  if (isStyleEdit<unknown>(edit)) return filesOfPlace(edit.element as StylePlace);
  const { element } = edit as Exclude<LocatedEdit, { element: StylePlace }>;
  return typeof element === 'string' ? [] : [element.file];
}

/** The local files that a page's findings point into, and those that its fixes would change. */
export function sourcePathsOf({ findings, trace }: CheckedPage): string[] {
  const files = (trace?.cases ?? []).flatMap(({ tag, fixes }) => [
    tag?.file,
    ...fixes.flatMap(({ edits }) => edits.flatMap(filesOfEdit)),
  ]);
  const names = findings.flatMap(({ source, elementSource, sourceFile }) => [
    source?.file,
    elementSource?.file,
    sourceFile,
  ]);
  const all = new Set([...files.map((file) => file?.facts.path), ...names]);
  const isPath = (name: string | undefined): name is string =>
    name !== undefined && (isAbsolute(name) || !URL.canParse(name));
  return [...all].filter(isPath).map((name) => resolve(name));
}

import { inPageScript } from '../../../browser/scripts.js';
import type { SourceFile } from '../../source-file.js';
import type { SourceFiles } from '../../source-files.js';
import { reworksOf } from './recipes.js';
import { type CompiledScript, type Insertion, scriptsOf } from './scripts.js';

// Only the server can compile an edited file as the app needs it. So each compiled call whose JSX has changed is
// wrapped in one that makes the same change to its element.

const REWORK = 'curbcutRework';
/** webpack evaluates each module from a string on a line of its own, which may pass through a Trusted Types policy. */
const EVALUATED = /(?<=\beval\((?:[\w.]+\()?)".*"(?=\)+;?$)/gm;

function textIn(literal: string): string {
  try {
    return JSON.parse(literal);
  } catch {
    return '';
  }
}

async function insertionsFor(script: CompiledScript, files: SourceFiles): Promise<Insertion[]> {
  const insertions: Insertion[] = [];
  for (const original of await Promise.all(script.originals.values())) {
    const edited = original && files.edited.get(original.file.facts.id);
    // A script that was compiled from an edited file has the edits already.
    if (!edited || original.file.earlier) continue;
    const reworks = await reworksOf(edited);
    for (const [{ start, end }, stableId] of original.stableIds) {
      const rework = reworks.get(stableId);
      if (!rework) continue;
      const recipe = JSON.stringify(rework.recipe).replace(
        /[\u2028\u2029]/g,
        (end) => `\\u${end.charCodeAt(0).toString(16)}`,
      );
      insertions.push({ at: start, text: ` ${REWORK}(` }, { at: end, text: `,${rework.childCount},${recipe})` });
    }
  }
  return insertions.sort((one, other) => one.at.offset - other.at.offset);
}

export async function patchedCodeOf(script: CompiledScript, files: SourceFiles): Promise<string> {
  const { code } = script;
  const insertions = await insertionsFor(script, files);
  if (insertions.length === 0) return code;
  const parts = insertions.map(
    ({ at, text }, index) => code.slice(insertions[index - 1]?.at.offset ?? 0, at.offset) + text,
  );
  // A declaration is hoisted, so it can go where it moves no line.
  const declaration = `\nfunction ${REWORK}() {${inPageScript('jsx-rework')}\nreturn jsx.rework(...arguments)}`;
  const result = parts.join('') + code.slice(insertions.at(-1)?.at.offset) + declaration;
  script.patches.set(files, { length: result.length, insertions });
  return result;
}

export async function isCompiledIntoScript({ facts }: SourceFile, files: SourceFiles): Promise<boolean> {
  const originals = await Promise.all((await scriptsOf(files)).flatMap((script) => [...script.originals.values()]));
  return originals.some((original) => original?.file.facts.id === facts.id);
}

/** A response's code, made to render as it would with the edited files. */
export async function scriptWithJsxEdits(code: string, files: SourceFiles): Promise<string> {
  const scripts = new Map((await scriptsOf(files)).map((script) => [script.code, script]));
  const whole = scripts.get(code);
  if (whole?.originals.size) return patchedCodeOf(whole, files);
  const edited = new Map<string, string>();
  for (const script of code.includes('eval(') ? scripts.values() : []) {
    const result = await patchedCodeOf(script, files);
    if (result !== script.code) edited.set(script.code, JSON.stringify(result));
  }
  return edited.size === 0 ? code : code.replace(EVALUATED, (literal) => edited.get(textIn(literal)) ?? literal);
}

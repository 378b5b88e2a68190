// After a hot update, React keeps the stack of an element's first render, while the server has only the new code. These
// tell whether a place in that stack still holds, and find the new one if it does not. Lines and columns are from 1.

export interface CodePlace {
  line: number;
  column: number;
}

/** V8 points at the callee's name, or at the bracket after one such as `(0, runtime.jsxDEV)`. */
const CALL = /^[\w$.]*\)?\s*\(\s*(?:(["'`])([^"'`]*)\1)?/;
const JSX_CALL = /[\w$]*(?:jsx\w*|createElement)\)?\(\s*["'`]([^"'`]+)["'`]/g;
/** The end of the code before an element that a component returns, with the brackets and comments that compilers put there. */
const BEFORE_RETURNED = /(?:return|=>|[?:]|&&)\s*(?:\/\*[^*]*\*\/\s*|\(\s*)*(?:0,\s*)?[\w$.]*$/;

/** Whether the code at a place is a call that can have made an element of this type. */
export function makesElementAt(lines: readonly string[], { line, column }: CodePlace, type: unknown): boolean {
  const code = `${lines[line - 1]?.slice(column - 1, column + 200) ?? ''}\n${lines[line]?.slice(0, 200) ?? ''}`;
  const isMidWord = /[\w$]{2}/.test(lines[line - 1]?.slice(Math.max(column - 2, 0), column) ?? '');
  const call = CALL.exec(code);
  if (!call || isMidWord) return false;
  const [, , tag] = call;
  return tag === undefined || typeof type !== 'string' || tag === type;
}

/** The call for the one element with this tag that a component's function returns. Nothing if there may be several. */
export function returnedElementIn(code: string, component: string, tag: string): CodePlace | undefined {
  const start = code.indexOf(component);
  if (start < 0) return undefined;
  const calls = [...component.matchAll(JSX_CALL)].filter((call) => call[1] === tag);
  const isReturned = ({ index }: RegExpExecArray): boolean => {
    const before = component.slice(Math.max(index - 200, 0), index);
    return BEFORE_RETURNED.test(before) && !/\bchildren:\s*(?:\/\*[^*]*\*\/\s*)?[^,]*$/.test(before);
  };
  const [only, other] = calls.length > 1 ? calls.filter(isReturned) : calls;
  if (!only || other) return undefined;
  const linesBefore = code.slice(0, start + only.index).split('\n');
  return { line: linesBefore.length, column: (linesBefore.at(-1) ?? '').length + 1 };
}

// Reads the part of YAML that templates use: block sequences of scalars and of one-key mappings. A library for all of
// YAML would add a third to the script that runs in pages.
import { published } from '../messages/fields.js';
import { type Message, msg } from '../messages/message.js';

export class TemplateError extends SyntaxError {
  override readonly name = 'TemplateError';
  /** From 1, in the template as it was given. */
  readonly line: number;
  readonly column: number;
  /** What is wrong there. */
  declare readonly problem: Message;
  /** The faulty line, and a caret under it. */
  declare readonly excerpt: string;

  constructor(problem: Message, source: string, offset: number) {
    const before = source.slice(0, offset).split(/\r\n?|\n/);
    const start = before.at(-1) ?? '';
    const shown = start + (/^[^\r\n]*/.exec(source.slice(offset))?.[0] ?? '');
    const [line, column] = [before.length, start.length + 1];
    const excerpt = `${shown}\n${start.replace(/\S/g, ' ')}^`;
    super(`${published(describeFault('The template', { line, column, problem }))}\n${excerpt}`);
    // Node.js prints an uncaught error's enumerable fields.
    Object.defineProperties(this, { problem: { value: problem }, excerpt: { value: excerpt } });
    this.line = line;
    this.column = column;
  }
}

/** `name` is that of the template's file. */
export function describeFault(name: string, fault: Pick<TemplateError, 'line' | 'column' | 'problem'>): Message {
  return msg`${name} is broken at line ${fault.line}, column ${fault.column}: ${fault.problem}`;
}

export interface Scalar {
  text: string;
  /** Where the text starts in the template. */
  offset: number;
}

export interface Item {
  key: Scalar;
  value?: Scalar;
  /** Set where a colon ends the line. */
  children?: Item[];
}

const ESCAPES: Record<string, string> = {
  0: '\0',
  a: '\x07',
  b: '\b',
  t: '\t',
  n: '\n',
  v: '\v',
  f: '\f',
  r: '\r',
  e: '\x1b',
  N: '\x85',
  _: '\xa0',
  L: '\u2028',
  P: '\u2029',
};

/** YAML 1.2 §5.7 */
export const unescaped = (text: string): string =>
  text.replace(
    /\\(?:x(\p{AHex}{2})|u(\p{AHex}{4})|U(000\p{AHex}{5})|\r?\n\s*|(.))/gsu,
    (_, two, four, eight, other = '') => {
      const digits = two ?? four ?? eight;
      return digits ? String.fromCodePoint(Number.parseInt(digits, 16)) : (ESCAPES[other] ?? other);
    },
  );

const BLANK_LINES = /(?:[ \t]*(?:#[^\r\n]*)?(?:\r\n?|\n|$))*/y;
const LINE_END = /[ \t]*(?:#[^\r\n]*)?(?:\r\n?|\n|$)/y;
const REST_OF_LINE = /[^\r\n]*/y;
const QUOTED = /"(?:[^"\\]|\\.)*"|'(?:[^']|'')*'/sy;
/** More lenient than YAML: a colon or a hash in a name needs no second pair of quotes. */
const PLAIN_KEY =
  /(?:"(?:[^"\\\r\n]|\\.)*"| \/(?:[^/\\[\r\n]|\\.|\[(?:[^\]\\\r\n]|\\.)*\])+\/|(?!:\s|:$|[ \t]#)[^\r\n])*/y;

class Reader {
  private readonly source: string;
  private at = 0;

  constructor(source: string) {
    this.source = source;
  }

  read(): Item[] {
    const top: Item[] = [];
    const open: { indent: number; items: Item[] }[] = [];
    let above = '';
    this.take(/\ufeff/y);
    this.take(BLANK_LINES);
    this.take(/[ \t]*---(?=\s|$)/y);
    for (this.take(BLANK_LINES); this.at < this.source.length; this.take(BLANK_LINES)) {
      const margin = this.take(/[ \t]*/y) as string;
      // A tab has no set width, so its depth is known only where the lines agree on it.
      if (!margin.startsWith(above) && !above.startsWith(margin))
        this.fail('this line and the one above mix tabs and spaces. Indent both with spaces.');
      above = margin;
      const indent = margin.length;
      if (open.length === 0) open.push({ indent, items: top });
      const last = open.at(-1)?.items.at(-1);
      if (last && indent > (open.at(-1)?.indent as number)) {
        if (!last.children) this.fail('to have children, the line above must end with a colon.');
        open.push({ indent, items: last.children });
      }
      while (open.length > 1 && indent < (open.at(-1)?.indent as number)) open.pop();
      if (indent !== open.at(-1)?.indent) this.fail('this line is not indented like any above it.');
      if (!this.take(/-[ \t]+(?=\S)/y)) this.fail('a line starts with a dash and a role, as in: - button "Save"');
      open.at(-1)?.items.push(this.readItem(indent));
    }
    return top;
  }

  private readItem(indent: number): Item {
    const offset = this.at;
    const key = this.readQuoted() ?? { text: (this.take(PLAIN_KEY) as string).trimEnd(), offset };
    const item: Item = { key };
    if (this.take(/[ \t]*:(?=\s|$)/y) !== undefined) {
      if (this.take(LINE_END) === undefined) item.value = this.readValue(indent);
      else {
        const start = this.at;
        // A long value may start on the next line.
        if ((this.take(/[ \t]*(?=[^\s#])(?!-\s)/y)?.length ?? 0) > indent) item.value = this.readValue(indent);
        else {
          this.at = start;
          item.children = [];
        }
      }
    } else this.endLine();
    return item;
  }

  private readValue(indent: number): Scalar {
    this.take(/[ \t]*/y);
    const quoted = this.readQuoted();
    if (quoted) {
      this.endLine();
      return quoted;
    }
    const offset = this.at;
    const isBlock = this.take(/[|>][-+\d]*[ \t]*(?=[\r\n])/y) !== undefined;
    const goesOn = new RegExp(
      `(?:[ \\t]*(?:\\r\\n?|\\n))+[ \\t]{${indent + 1},}(?=\\S)${isBlock ? '' : '(?!#|-\\s)'}`,
      'y',
    );
    const lines: string[] = [];
    do {
      const line = this.take(REST_OF_LINE) as string;
      lines.push((isBlock ? line : line.replace(/[ \t]#.*/s, '')).replace(/[ \t]+$/, ''));
    } while (this.take(goesOn));
    this.endLine();
    return { text: lines.filter(Boolean).join(' '), offset };
  }

  private readQuoted(): Scalar | undefined {
    const offset = this.at + 1;
    const quote = this.source[this.at];
    if (quote !== '"' && quote !== "'") return undefined;
    const inner = (this.take(QUOTED) ?? this.fail(msg`this ${'quotation mark'} is never closed.`)).slice(1, -1);
    const folded = inner.replace(/(?<!\\)\r?\n\s*/g, ' ');
    return { text: quote === '"' ? unescaped(folded) : folded.replaceAll("''", "'"), offset };
  }

  private endLine(): void {
    if (this.take(LINE_END) !== undefined) return;
    this.take(/[ \t]*/y);
    this.fail('nothing may follow the closing quotation mark. Put all of the text in quotes.');
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const text = pattern.exec(this.source)?.[0];
    this.at += text?.length ?? 0;
    return text;
  }

  private fail(problem: Message): never {
    throw new TemplateError(problem, this.source, this.at);
  }
}

export const itemsOf = (source: string): Item[] => new Reader(source).read();

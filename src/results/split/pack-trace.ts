import { createHash } from 'node:crypto';
import type { Finding } from '../../audit/finding.js';
import { JsxTag } from '../../source/adapters/jsx/tag.js';
import { SourceFile } from '../../source/source-file.js';
import { SheetTheme } from '../../source/styles/tailwind/theme.js';
import type { PageTrace } from '../../source/traced.js';
import { type Cell, isSheet, type PackedTrace, PROTOTYPES, type Row } from './packed-trace.js';

/** A string or a list of numbers is kept apart from this length on. */
const LONG = 1000;

const CLASS_NAMES = new Map([...PROTOTYPES].map(([name, prototype]) => [prototype, name]));

function isLongText(value: unknown): boolean {
  if (typeof value === 'string') return value.length >= LONG;
  return Array.isArray(value) && value.length >= LONG && value.every(Number.isFinite);
}

/** Without the large parts that planning does not need, or that can be made again. */
function fieldsOf(value: object): object {
  if (value instanceof SourceFile) return { facts: value.facts, text: value.text };
  if (value instanceof JsxTag) return { ...value, tree: undefined, path: { node: { start: value.start } } };
  if (value instanceof SheetTheme) return { ...value, palettes: new Map() };
  return isSheet(value) ? { ...value, map: undefined } : value;
}

class Packer {
  readonly rows: Row[] = [];
  readonly texts: Record<string, string> = {};
  private readonly rowIndexes = new Map<unknown, number>();
  private readonly findingIndexes: Map<unknown, number>;

  constructor(findings: readonly Finding[]) {
    this.findingIndexes = new Map(findings.map((finding, index) => [finding, index]));
  }

  readonly cellOf = (value: unknown): Cell => {
    const isShortString = typeof value === 'string' && !isLongText(value);
    if (isShortString || value === null || typeof value === 'boolean' || Number.isFinite(value)) return value as Cell;
    let index = this.rowIndexes.get(value);
    if (index === undefined) {
      // The row is reserved first, as what it holds may refer back to it.
      index = this.rows.push(['undefined']) - 1;
      this.rowIndexes.set(value, index);
      this.rows[index] = this.rowOf(value);
    }
    return [index];
  };

  private rowOf(value: unknown): Row {
    const { cellOf } = this;
    const finding = this.findingIndexes.get(value);
    if (finding !== undefined) return ['finding', finding];
    if (value === undefined) return ['undefined'];
    if (typeof value === 'number') return ['number', String(value)];
    if (isLongText(value)) return ['text', this.keepApart(JSON.stringify(value))];
    if (Array.isArray(value)) return ['array', Array.from(value, cellOf)];
    if (value instanceof Set) return ['set', Array.from(value, cellOf)];
    if (value instanceof Map) return ['map', Array.from(value, ([key, each]) => [cellOf(key), cellOf(each)])];
    const className = CLASS_NAMES.get(Object.getPrototypeOf(value));
    if (!className) throw new TypeError(value?.constructor.name);
    return ['object', className, Object.entries(fieldsOf(value as object)).map(([key, each]) => [key, cellOf(each)])];
  }

  private keepApart(json: string): string {
    const digest = createHash('sha256').update(json).digest('base64url');
    this.texts[digest] = json;
    return digest;
  }
}

/** Keeps what fixes are planned from. `findings` are those of its page. It throws for a function, and for a class that is not listed. */
export function packTrace(
  { cases, uses, orderTies, hosts, files, sheetCount }: PageTrace,
  findings: readonly Finding[],
): { trace: PackedTrace; texts: Record<string, string> } {
  const packer = new Packer(findings);
  packer.cellOf({ cases, uses, orderTies, hosts, files, sheetCount });
  return { trace: packer.rows, texts: packer.texts };
}

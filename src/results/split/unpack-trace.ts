import type { Finding } from '../../audit/finding.js';
import { jsxTreeOf } from '../../source/adapters/jsx/syntax.js';
import { JsxTag } from '../../source/adapters/jsx/tag.js';
import { SourceFile } from '../../source/source-file.js';
import type { Sheet } from '../../source/styles/cascade/sheets.js';
import type { PageTrace } from '../../source/traced.js';
import { type Cell, isSheet, type PackedTrace, PROTOTYPES, type Row } from './packed-trace.js';

type TextOf = (digest: string) => string;

/** A tag is packed without the syntax tree of its file, which is parsed again. */
async function restoreSyntax(tag: JsxTag): Promise<void> {
  const tree = await jsxTreeOf(tag.file);
  Object.assign(tag, { tree, path: tree?.elements.get(tag.file.stableIdAt(tag.start)) });
}

/** Unpacks the traces of one check. As in a single run, its pages share one object for each file and each sheet. */
export class TraceUnpacker {
  private readonly texts = new Map<string, unknown>();
  /** A server may give one address another text each time, so a key may have several. */
  private readonly versions = new Map<string, (SourceFile | Sheet)[]>();

  /** `findings` are those of the trace's page. */
  async unpack(rows: PackedTrace, findings: readonly Finding[], textOf: TextOf): Promise<PageTrace> {
    const values = new Map<number, unknown>();

    const read = (cell: Cell): unknown => {
      if (!Array.isArray(cell)) return cell;
      const [index] = cell;
      if (!values.has(index)) values.set(index, build(rows[index] as Row, index));
      return values.get(index);
    };

    /** A container is known before it is filled, as what it holds may refer back to it. */
    function begin<Container>(index: number, container: Container): Container {
      values.set(index, container);
      return container;
    }

    const build = (row: Row, index: number): unknown => {
      switch (row[0]) {
        case 'undefined':
          return undefined;
        case 'number':
          return Number(row[1]);
        case 'text':
          return this.textWith(row[1], textOf);
        case 'finding':
          return findings[row[1]];
        case 'array': {
          const array = begin<unknown[]>(index, []);
          for (const cell of row[1]) array.push(read(cell));
          return array;
        }
        case 'set': {
          const set = begin(index, new Set());
          for (const cell of row[1]) set.add(read(cell));
          return set;
        }
        case 'map': {
          const map = begin(index, new Map());
          for (const [key, cell] of row[1]) map.set(read(key), read(cell));
          return map;
        }
        case 'object': {
          const object = begin(index, Object.create(PROTOTYPES.get(row[1]) as object | null));
          for (const [key, cell] of row[2]) object[key] = read(cell);
          return this.shared(object);
        }
      }
    };

    const trace = read([0]) as PageTrace;
    for (const value of values.values()) if (value instanceof JsxTag) await restoreSyntax(value);
    return trace;
  }

  private textWith(digest: string, textOf: TextOf): unknown {
    if (!this.texts.has(digest)) this.texts.set(digest, JSON.parse(textOf(digest)));
    return this.texts.get(digest);
  }

  private shared(object: object): object {
    if (object instanceof SourceFile) {
      const file = this.firstVersion(['file', object.facts.id], object);
      for (const url of object.facts.urls) file.facts.urls.add(url);
      return file;
    }
    if (!isSheet(object)) return object;
    const { id, kind, obstacle, origin } = object;
    return this.firstVersion(['sheet', id, kind, obstacle, origin], object);
  }

  private firstVersion<Version extends SourceFile | Sheet>(identity: unknown[], given: Version): Version {
    const key = JSON.stringify(identity);
    const versions = (this.versions.get(key) ?? []) as Version[];
    const known = versions.find(({ text }) => text === given.text);
    if (!known) this.versions.set(key, [...versions, given]);
    return known ?? given;
  }
}

import { HtmlHead } from '../../source/adapters/html/head.js';
import { HtmlTag } from '../../source/adapters/html/tag.js';
import { JsxTag } from '../../source/adapters/jsx/tag.js';
import { SourceFile } from '../../source/source-file.js';
import type { Sheet } from '../../source/styles/cascade/sheets.js';
import { CssDeclaration } from '../../source/styles/css/adapter.js';
import { EntryStyle } from '../../source/styles/props/entry-style.js';
import { ObjectHome } from '../../source/styles/props/object-home.js';
import { NewSxHome, PaletteHome, PalettePath } from '../../source/styles/props/sx.js';
import { ClassStyle } from '../../source/styles/tailwind/class-style.js';
import { SheetTheme } from '../../source/styles/tailwind/theme.js';
import { WrittenColour } from '../../source/styles/written-colour.js';

// Fixes are planned for all pages at once, as a colour that they share must get one value. So a page's trace has to
// reach the process that plans. It is a graph with cycles and instances of classes, and is packed as a table of rows.

/** A value of JSON, or in brackets the index of a row. */
export type Cell = string | number | boolean | null | [row: number];

export type Row =
  | ['undefined']
  /** One that JSON lacks, such as `Infinity`. */
  | ['number', string]
  /** The digest of a long string or a long list of numbers, which is kept apart as JSON. */
  | ['text', string]
  /** The index of one of the page's findings. */
  | ['finding', number]
  | ['array' | 'set', Cell[]]
  | ['map', [Cell, Cell][]]
  | ['object', className: string, fields: [string, Cell][]];

/** The first row is the trace itself. */
export type PackedTrace = Row[];

/** Every class that the trace of a served page can hold, where no folder of sources is given. */
export const PROTOTYPES = new Map<string, object | null>([
  ['Object', Object.prototype],
  ['Dictionary', null],
  ...Object.entries({
    ClassStyle,
    CssDeclaration,
    EntryStyle,
    HtmlHead,
    HtmlTag,
    JsxTag,
    NewSxHome,
    ObjectHome,
    PaletteHome,
    PalettePath,
    SheetTheme,
    SourceFile,
    WrittenColour,
  }).map(([name, { prototype }]): [string, object] => [name, prototype]),
]);

export const isSheet = (value: object): value is Sheet =>
  'lineStarts' in value && Array.isArray(value.lineStarts) && 'offset' in value;

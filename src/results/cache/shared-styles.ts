// Fixes are planned for a batch of pages at once, as a colour that they share must get one value. So a page's fixes
// depend on what other pages ask of its styles. The cache keeps those demands, to tell whose fixes still hold.

import { ColourPlanner } from '../../fix/plan/colour-plans.js';
import { luminance } from '../../page/colour/colour.js';
import { groupsByKey } from '../../page/groups.js';
import { isStyleEdit, type StyleEdit } from '../../rules/fixes.js';
import { Refusal } from '../../source/refusal.js';
import type { SourceFiles } from '../../source/source-files.js';
import { keyOf } from '../../source/styles/cascade/styles.js';
import type { ColourEdit } from '../../source/styles/css/colour-scopes.js';
import { StyleEditor } from '../../source/styles/style-editor.js';
import type { PageTrace, StylePlace } from '../../source/traced.js';
import { digestOf } from './digest.js';

/** What one page asks of one style. Both are digests. */
interface Demand {
  style: string;
  wish: string;
  /** For a colour that fails: whether it is the lighter of the two. */
  isLighter?: boolean;
}

export interface SharedStyles {
  demands: Demand[];
  /** The styles that the page's own fixes depend on. */
  fixed: string[];
}

/** A rule that no sheet can take goes into the head of each page that needs it, and the fix shows them all. */
function headOf({ host, token, declaration, mainSheet, ownSheet }: StylePlace): unknown {
  const sheets = ownSheet ? [ownSheet] : [token?.declaration.sheet, declaration?.sheet, mainSheet];
  const needsHead = sheets.some((sheet) => sheet && (sheet.obstacle || !sheet.file) && !host.overrides.has(sheet.id));
  return needsHead && [host.head?.file.facts.id, host.head?.file.text];
}

function demandOf(style: string, { property, contrast, scope, among, element }: ColourEdit): Demand {
  const { token, declaration, ownSheet, host } = element;
  const overrides = [...host.overrides].filter(([id]) => id === token?.declaration.sheet.id);
  const place = [token?.text, declaration && keyOf(declaration), ownSheet?.id, overrides.length, headOf(element)];
  const isTextLighter = luminance(contrast.foreground) > luminance(contrast.background);
  const isLighter = property === 'background-color' ? !isTextLighter : isTextLighter;
  return { style, wish: digestOf(property, contrast, scope, among, place), isLighter };
}

export function sharedStylesOf(trace: PageTrace | undefined, files: SourceFiles): SharedStyles {
  const colours = new ColourPlanner(new StyleEditor(files, []), []);
  const demands: Demand[] = [];
  const fixed = new Set<string>();
  for (const each of (trace?.cases ?? []).flatMap(({ fixes }) => fixes.flatMap(({ edits }) => edits))) {
    if (!isStyleEdit<unknown>(each)) continue;
    const edit = each as StyleEdit<StylePlace>;
    const { declaration, token } = edit.element;
    for (const changed of [declaration, token?.declaration]) if (changed) fixed.add(digestOf('order', keyOf(changed)));
    if (edit.kind !== 'colour') continue;
    try {
      const style = digestOf('colour', colours.keyOf(edit));
      fixed.add(style);
      demands.push(demandOf(style, edit));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
  }
  for (const { key, property, contrast } of trace?.uses ?? [])
    demands.push({ style: digestOf('colour', key), wish: digestOf('passes', property, contrast) });
  for (const [loser, winner] of trace?.orderTies ?? [])
    demands.push({ style: digestOf('order', keyOf(loser)), wish: digestOf(winner) });
  return { demands, fixed: [...fixed] };
}

/** The demands of some pages, which are given in the order of the report. */
export class Demands<Page extends { styles: SharedStyles }> {
  private readonly byStyle: Map<string, (Demand & { page: Page })[]>;

  constructor(pages: readonly Page[]) {
    const all = pages.flatMap((page) => page.styles.demands.map((demand) => ({ ...demand, page })));
    this.byStyle = groupsByKey(all, ({ style }) => style);
  }

  /** The same for two sets of pages if these styles get the same fixes with either. */
  digestFor(styles: readonly string[]): string {
    return digestOf(styles.map((style) => this.decisiveFor(style).map(({ wish }) => wish)));
  }

  /** The pages that are enough to plan the fix of a style. */
  pagesDeciding(style: string): Page[] {
    return this.decisiveFor(style).map(({ page }) => page);
  }

  /** A repeated wish changes nothing, unless some want a colour lighter and others darker. Then the majority wins. */
  private decisiveFor(style: string): (Demand & { page: Page })[] {
    const all = this.byStyle.get(style) ?? [];
    const isContested = [true, false].every((side) => all.some(({ isLighter }) => isLighter === side));
    return isContested ? all : [...groupsByKey(all, ({ wish }) => wish).values()].flatMap((alike) => alike.slice(0, 1));
  }
}

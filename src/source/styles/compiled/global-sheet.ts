import type { TraceContext } from '../../context.js';
import type { Sheet } from '../cascade/sheets.js';
import type { Declaration } from '../cascade/styles.js';
import { type Block, blocksOf } from './blocks.js';
import { findWritten } from './match.js';
import { isCompiled, originAt } from './origins.js';
import { isScoped } from './selector-forms.js';

/** A new rule is written as CSS, which the indented syntax of Sass does not take. */
const takesRules = ({ scope, language, sheet }: Block): boolean =>
  scope === 'global' && language !== 'sass' && !sheet.obstacle;

/** The project's sheet of global rules that the first of these declarations comes from, of those that come from one. */
export async function globalSheetAmong(
  context: TraceContext,
  samples: readonly Declaration[],
): Promise<Sheet | undefined> {
  for (const declaration of samples) {
    const { sheet, start, selector } = declaration;
    if (!sheet.obstacle && sheet.kind === 'file' && context.addresses.isServedFromRoot) return sheet;
    if (!isCompiled(context, sheet) || isScoped(selector)) continue;
    const match = await findWritten({ context, declaration, lineage: [] });
    // A library's rule, such as one of Tailwind's, leads to the sheet that imports it.
    const origin = match ? undefined : await originAt(context, sheet, start);
    const blocks = typeof origin === 'object' ? blocksOf(origin) : [];
    const block = (match ? [match.sheet.entry] : blocks).find(takesRules);
    if (block) return block.sheet;
  }
  return undefined;
}

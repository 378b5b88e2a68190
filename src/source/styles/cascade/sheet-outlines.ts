import type { TraceContext } from '../../context.js';
import type { SourceFiles } from '../../source-files.js';

/** Null for a sheet that only one page has used so far. */
const outlinesOfRuns = new WeakMap<SourceFiles, Map<string, Map<string, number[]> | null>>();

/**
 * Reading all of a framework's selectors takes a page longer than its audit. So a sheet that pages share is outlined once,
 * and each later page reads only the rules that its classes call for.
 */
export async function shortlistSharedSheets({ world, files }: TraceContext): Promise<void> {
  const outlines = outlinesOfRuns.get(files) ?? new Map<string, Map<string, number[]> | null>();
  outlinesOfRuns.set(files, outlines);
  const { names, classes } = await world.call('describeLargeSheets');
  const lists: [string, number[]][] = [];
  for (const name of names) {
    if (!outlines.has(name)) {
      outlines.set(name, null);
      continue;
    }
    const outline = outlines.get(name) ?? new Map(await world.call('outlineSheet', name));
    outlines.set(name, outline);
    const places = new Set(classes.flatMap((each) => outline.get(each) ?? []));
    lists.push([name, [...places].sort((one, other) => one - other)]);
  }
  if (lists.length > 0) await world.call('shortlistRules', lists);
}

import { inPageScript } from '../../../browser/scripts.js';
import type { Rendering } from '../../../react/renderings.js';
import type { SourceFile } from '../../source-file.js';
import type { SourceAdapter, TagSearch } from '../source-adapter.js';
import { findByClues } from './clues.js';
import { findByLiterals } from './literals.js';
import { PageScripts } from './scripts.js';
import { isCompiledIntoScript, scriptWithJsxEdits } from './simulation.js';
import { JsxTag } from './tag.js';

type Findings = Map<number, JsxTag | SourceFile>;

async function renderingsOf({ context: { world }, elements }: TagSearch): Promise<(Rendering | null)[]> {
  const renderings = await world.call('describeRenderings', elements);
  if (renderings) return renderings;
  // A page that someone else has opened lacks the script that reads React's fibers.
  const functionDeclaration = `function () {\n${inPageScript('jsx-visiting')}\n}`;
  await world.session.send('Runtime.callFunctionOn', { objectId: await world.mainDocument(), functionDeclaration });
  return (await world.call('describeRenderings', elements)) ?? [];
}

async function find(search: TagSearch): Promise<Findings> {
  const { context, elements } = search;
  const renderings = await renderingsOf(search);
  const rendered = elements.flatMap((number, index) => {
    const rendering = renderings[index];
    return rendering ? { number, rendering } : [];
  });
  const found: Findings = new Map();
  const withClues = rendered.filter(({ rendering }) => rendering.clues.some(Boolean));
  if (withClues.length > 0) {
    await PageScripts.with(context, async (scripts) => {
      for (const { number, rendering } of withClues) {
        const result = await findByClues(context, scripts, rendering);
        if (result) found.set(number, result);
      }
    });
  }
  for (const { number, rendering } of rendered) {
    const result = found.get(number) instanceof JsxTag ? undefined : await findByLiterals(context, rendering);
    if (result) found.set(number, result);
  }
  return found;
}

/** One search gives the tags and the files of a document. */
const filesOfDocuments = new WeakMap<TagSearch['served'], Map<number, SourceFile>>();

/** For the elements that React has rendered. */
export const jsxAdapter: SourceAdapter = {
  async findTags(search) {
    const [tags, files] = [new Map<number, JsxTag>(), new Map<number, SourceFile>()];
    for (const [number, result] of await find(search)) {
      if (result instanceof JsxTag) tags.set(number, result);
      else files.set(number, result);
    }
    filesOfDocuments.set(search.served, files);
    return tags;
  },
  async findFiles({ served, elements }) {
    return new Map([...(filesOfDocuments.get(served) ?? [])].filter(([number]) => elements.includes(number)));
  },
  mayRenderOnAnyPage: ({ facts }) => /\.[cm]?[jt]sx?$/.test(facts.id),
  canEditScripts: isCompiledIntoScript,
  editScript: scriptWithJsxEdits,
};

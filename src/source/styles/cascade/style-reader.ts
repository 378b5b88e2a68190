import type { CDPSession } from 'playwright-core';
import type { Place } from '../../adapters/source-tag.js';
import type { TraceContext } from '../../context.js';
import type { StyleGroup } from '../../in-page/style-groups.js';
import { type Level, type LevelWithSheets, levelsOf, type MatchedStyles } from './cascade.js';
import { readPlainLevels } from './plain-levels.js';
import type { Sheet, SheetHeader, Sheets } from './sheets.js';
import { Styles } from './styles.js';

/** A placeholder is an element in the browser's own shadow root, and the protocol lists its rules only there. */
async function placeholderIn(session: CDPSession, nodeId: number): Promise<number> {
  const { node } = await session.send('DOM.describeNode', { nodeId, depth: -1, pierce: true });
  const part = node.shadowRoots?.[0]?.children?.find(({ attributes }) =>
    attributes?.includes('-webkit-input-placeholder'),
  );
  return (
    (await session.send('DOM.pushNodesByBackendIdsToFrontend', { backendNodeIds: [part?.backendNodeId ?? 0] }))
      .nodeIds[0] ?? 0
  );
}

/** Asks the browser for the rules of a document's elements. It is only set to work once there is a question. */
export class StyleReader {
  private readonly context: TraceContext;
  private readonly sheets: Sheets;
  private readonly nodeIds = new Map<number, number>();
  private opening: Promise<unknown> | undefined;

  constructor(context: TraceContext, sheets: Sheets) {
    this.context = context;
    this.sheets = sheets;
  }

  /** From here to `close`, the sheets have their headers. */
  open(): Promise<unknown> {
    const { session } = this.context.world;
    this.opening ??= Promise.all([
      session.on('CSS.styleSheetAdded', this.noteSheet).send('DOM.enable'),
      session.send('CSS.enable'),
      session.send('DOM.getDocument', { depth: 0 }),
    ]);
    return this.opening;
  }

  async close(): Promise<void> {
    const { session } = this.context.world;
    session.off('CSS.styleSheetAdded', this.noteSheet);
    if (this.opening) await Promise.allSettled([session.send('CSS.disable'), session.send('DOM.disable')]);
  }

  async read(groups: readonly StyleGroup[], places: readonly Place[]): Promise<(Styles | undefined)[]> {
    const { context, sheets } = this;
    const sheetNamed = async (name: string): Promise<Sheet | undefined> =>
      sheets.knownAt(name) ?? this.open().then(() => sheets.named(name));
    const levels = await readPlainLevels(context, sheetNamed).catch(() => groups.map(() => undefined));
    // Forcing a state restyles the page, so all the groups of one state are forced together.
    for (const state of [undefined, 'hover', 'focus']) {
      const unknown = [...groups.entries()].filter(([index, group]) => group.state === state && !levels[index]);
      if (unknown.length === 0) continue;
      await this.inState(
        unknown.map(([, group]) => group),
        async () => {
          for (const [index, group] of unknown)
            if (performance.now() < context.deadline) levels[index] = await this.ask(group);
        },
      );
    }
    return groups.map(({ styled, pseudo }, index) => {
      const placeAt = (depth: number): Place | undefined => places[styled[depth - (pseudo ? 1 : 0)] ?? -1];
      return levels[index] && new Styles(levels[index], placeAt);
    });
  }

  private readonly noteSheet = ({ header }: { header: SheetHeader }): void => {
    this.sheets.headers.set(header.styleSheetId, header);
  };

  private async inState(groups: readonly StyleGroup[], work: () => Promise<void>): Promise<void> {
    const { world } = this.context;
    const forced = new Map<number, string[]>();
    for (const [element, pseudoClasses] of groups.flatMap((group) => group.forced)) {
      if (pseudoClasses.length > (forced.get(element)?.length ?? 0)) forced.set(element, pseudoClasses);
    }
    const numbers = [...new Set([...groups.map(({ element }) => element), ...forced.keys()])].filter(
      (number) => !this.nodeIds.has(number),
    );
    const [handles] = await Promise.all([world.handlesOf('elementsAt', numbers), this.open()]);
    const nodes = await Promise.all(handles.map((objectId) => world.session.send('DOM.requestNode', { objectId })));
    for (const [index, number] of numbers.entries()) this.nodeIds.set(number, nodes[index]?.nodeId ?? 0);

    const force = (isOn: boolean): Promise<unknown> =>
      Promise.allSettled(
        [...forced].map(([element, pseudoClasses]) =>
          world.session.send('CSS.forcePseudoState', {
            nodeId: this.nodeIds.get(element) as number,
            forcedPseudoClasses: isOn ? pseudoClasses : [],
          }),
        ),
      );
    await force(true);
    await work();
    await force(false);
  }

  private async ask({ element, pseudo }: StyleGroup): Promise<LevelWithSheets[] | undefined> {
    const { session } = this.context.world;
    const isPart = pseudo === '::placeholder';
    const send = async (nodeId: number): Promise<MatchedStyles> =>
      session.send('CSS.getMatchedStylesForNode', { nodeId: isPart ? await placeholderIn(session, nodeId) : nodeId });
    const matched = await send(this.nodeIds.get(element) as number).catch(() => undefined);
    return matched && Promise.all(levelsOf(matched, isPart ? '' : pseudo).map((level) => this.withSheets(level)));
  }

  private async withSheets({ matchedCSSRules = [], inlineStyle, attributesStyle }: Level): Promise<LevelWithSheets> {
    const sheets: LevelWithSheets['sheets'] = new Map();
    for (const { rule } of matchedCSSRules) {
      const id = rule.style.styleSheetId;
      if (id && rule.origin === 'regular' && !sheets.has(id)) sheets.set(id, await this.sheets.withId(id));
    }
    return { matchedCSSRules, inlineStyle, attributesStyle, sheets };
  }
}

import { STEP_INSIDE } from '../audit/selector.js';
import { PageDocument } from '../browser/page-document.js';
import { TIMED_OUT } from '../browser/time-limit.js';
import type { World } from '../browser/world.js';
import { listListeners } from '../probes/listeners/probe.js';
import { type Remote, remoteOf } from '../probes/remote.js';
import type { State } from '../probes/state.js';
import type { Glance, Locator } from './effect.js';
import type { callExplorer, ExplorerHalf } from './in-page/half.js';
import type { Point } from './in-page/pointing.js';
import type { PlanRange, Task } from './task.js';

type ExplorerWorld = World<{ callExplorer: typeof callExplorer }>;

/** In milliseconds. A frame that takes longer to answer is left out. */
const FRAME_LIMIT = 5000;

/** One document of a page that is being explored: the top one, or a frame's. */
export class AppDocument {
  readonly world: World;
  readonly half: Remote<ExplorerHalf>;
  /** What the selector of each element in it starts with. */
  readonly prefix: string;
  /** The document that holds its frame, and the frame's number there. */
  readonly holder: { parent: AppDocument; index: number } | undefined;

  constructor(world: World, holder?: { parent: AppDocument; index: number; selector: string }) {
    this.world = world;
    this.half = remoteOf((path, values) => this.calls.call('callExplorer', path, ...values));
    this.holder = holder;
    this.prefix = holder ? holder.parent.prefix + holder.selector + STEP_INSIDE : '';
  }

  /** The locator as it is seen from the top document. */
  outward(locator: Locator): Locator {
    return { ...locator, selector: this.prefix + locator.selector };
  }

  inward(locator: Locator): Locator {
    return { ...locator, selector: locator.selector.slice(this.prefix.length) };
  }

  async pointInWindow(point: Point): Promise<Point> {
    if (!this.holder) return point;
    const { parent, index } = this.holder;
    return parent.pointInWindow(await parent.half.pointInFrame(index, point));
  }

  async noteListeners(): Promise<void> {
    const { listeners, nodeIds, leftOut } = await listListeners(this.world);
    await this.calls.callWithNodes(nodeIds, 'callExplorer', ['noteListeners'], listeners, leftOut === 0);
  }

  async plan(range: PlanRange): Promise<Task[]> {
    await this.noteListeners();
    return (await this.half.plan(range)).map((task) => {
      const placed = { ...task, target: this.outward(task.target), key: this.prefix + task.key };
      if (placed.kind !== 'submit') return placed;
      return {
        ...placed,
        wrongValues: placed.wrongValues.map((each) => ({ ...each, field: this.outward(each.field) })),
      };
    });
  }

  /** The documents in its frames, each under the guard. */
  async children(frames: Glance['frames'], state: State): Promise<AppDocument[]> {
    const open = async (
      { selector, isSameOrigin }: Glance['frames'][number],
      index: number,
    ): Promise<AppDocument[]> => {
      const frameId = await this.calls.frameIdOf('callExplorer', ['frameAt'], index);
      const world = frameId && (await state.frames.worldOf(this.world, frameId, isSameOrigin));
      if (!world || (await world.call('obstacle'))) return [];
      await state.guard.raise(new PageDocument(world));
      return [new AppDocument(world, { parent: this, index, selector })];
    };
    state.frames.expectNewFrames();
    // The examination of a state says which frames it could not see.
    const opening = frames.map((frame, index) =>
      this.world.clock.within(FRAME_LIMIT, open(frame, index)).catch(() => []),
    );
    return (await Promise.all(opening)).flatMap((documents) => (documents === TIMED_OUT ? [] : documents));
  }

  private get calls(): ExplorerWorld {
    return this.world as unknown as ExplorerWorld;
  }
}

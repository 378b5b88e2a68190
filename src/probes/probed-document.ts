import { press } from '../browser/keys.js';
import type { PageDocument } from '../browser/page-document.js';
import { PageError } from '../browser/page-error.js';
import type { World } from '../browser/world.js';
import { type Message, msg } from '../messages/message.js';
import type { Observations, Probe } from '../page/evidence.js';
import { type Box, hasArea, heightOf, intersection, moved, widthOf } from '../page/layout/box.js';
import { judgesAny, type Rule } from '../rules/rule.js';
import type { HalfOf } from './in-page/halves.js';
import type * as inPage from './in-page/index.js';
import type { ChangeFacts } from './in-page/probing.js';
import { type Remote, remoteOf } from './remote.js';
import { Picture, snapped } from './shared/picture.js';
import type { Stage } from './stage.js';

export type ProbeWorld = World<typeof inPage>;

export const worldOf = ({ world }: PageDocument): ProbeWorld => world as unknown as ProbeWorld;

/** Where a document lies on the screen, and the part of it that can be seen there. */
export interface View {
  left: number;
  top: number;
  shown: Box;
  /** The top document's viewport. */
  screen: Box;
}

/** What a probe is given for its turn. */
export interface Turn {
  stage: Stage;
  /** The selected rules. */
  rules: readonly Rule[];
  /** Whether controls may be operated. */
  mayOperate: boolean;
  /** A time by `performance.now()`. */
  deadline: number;
  stopped: AbortSignal;
  /** For each document of which only a change is examined. */
  changes: ReadonlyMap<PageDocument, ChangeFacts>;
}

/** One probe's dealings with one document. */
export class ProbedDocument<Name extends Probe = Probe> {
  readonly document: PageDocument;
  readonly world: ProbeWorld;
  /** Calls what all probes share in the page. */
  readonly call: ProbeWorld['call'];
  /** The probe's own object in the page. */
  readonly half: Remote<HalfOf<Name>>;
  /** For cleaning up, which must be done when the time has run out too. */
  readonly halfEvenIfStopped: Remote<HalfOf<Name>>;
  readonly stage: Stage;
  readonly mayOperate: boolean;
  readonly turn: Turn;
  /** What the probe did not get to, each in words that follow "did not reach". */
  readonly unreached: Message[] = [];

  constructor(probe: Name, document: PageDocument, turn: Turn) {
    this.document = document;
    this.world = worldOf(document);
    this.stage = turn.stage;
    this.mayOperate = turn.mayOperate;
    this.turn = turn;
    // A probe that has been given up on must not go on while the page is being restored.
    this.call = (name, ...values) => {
      turn.stopped.throwIfAborted();
      return this.world.call(name, ...values);
    };
    this.half = remoteOf((path, values) => this.call('callProbe', probe, path, ...values));
    this.halfEvenIfStopped = remoteOf((path, values) => this.world.call('callProbe', probe, path, ...values));
  }

  /** Whether a selected rule judges any of these observations. */
  isWanted(...kinds: (keyof Observations)[]): boolean {
    return this.turn.rules.some((rule) => judgesAny(rule, ...kinds));
  }

  /** Not set for a state that is examined as a whole. */
  get change(): ChangeFacts | undefined {
    return this.turn.changes.get(this.document);
  }

  get timeLeft(): number {
    return this.turn.deadline - performance.now();
  }

  /** For a wait in which nothing shows progress, as for a file that may never load. */
  get timeToWait(): number {
    return this.world.clock.idleWaitOf(this.timeLeft);
  }

  async press(keys: string, options?: Parameters<typeof press>[2]): Promise<void> {
    this.turn.stopped.throwIfAborted();
    await press(this.stage.session, keys, options);
  }

  /** Does a job for each of so many things, for as long as there is time. `what` names them, in the plural. */
  async forEach(count: number, what: string, job: (index: number) => Promise<unknown>): Promise<void> {
    let index = 0;
    while (index < count && this.timeLeft > 0) await job(index++);
    if (index < count) this.unreached.push(msg`${count - index} of ${count} ${what}`);
  }

  /** Scrolls the documents around this one until a box of this one is on the screen. */
  viewOf(box: Box): Promise<View> {
    return viewOf(this.document, box);
  }

  /** Nothing if no part of the box can be seen. */
  async photograph(view: View, wanted: Box): Promise<Picture | undefined> {
    const box = snapped(intersection(wanted, view.shown));
    if (!hasArea(box)) return undefined;
    // A screenshot does not wait for a frame that another process draws.
    if (this.world.session !== this.stage.session) await this.call('waitUntilDrawn');
    if (widthOf(box) * heightOf(box) > (view.screen.right * view.screen.bottom) / 2) {
      return new Picture(await this.stage.wholeScreenshot(), box, moved(view.screen, -view.left, -view.top));
    }
    return new Picture(await this.stage.screenshot(moved(box, view.left, view.top)), box);
  }
}

async function viewOf(document: PageDocument, box: Box): Promise<View> {
  const { frame } = document;
  if (!frame) {
    const screen = await worldOf(document).call('viewportBox');
    return { left: 0, top: 0, shown: screen, screen };
  }
  const place = await worldOf(frame.parent).call('showInFrame', frame.index, box);
  if (!place) throw new PageError('The frame is scaled or turned.');
  const [left, top] = [Math.round(place.origin.left), Math.round(place.origin.top)];
  const outer = await viewOf(frame.parent, moved(box, left, top));
  return {
    left: outer.left + left,
    top: outer.top + top,
    screen: outer.screen,
    shown: moved(intersection(place.shown, outer.shown), -left, -top),
  };
}

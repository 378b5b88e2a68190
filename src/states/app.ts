import type { Incomplete } from '../audit/finding.js';
import type { Step } from '../audit/steps.js';
import { press } from '../browser/keys.js';
import { PageDocument } from '../browser/page-document.js';
import type { World } from '../browser/world.js';
import type { State } from '../probes/state.js';
import { AppDocument } from './app-document.js';
import type { Arrival, Effect, Glance, Locator, Note } from './effect.js';
import type { Point } from './in-page/pointing.js';
import { locatorIn, type Move } from './move.js';
import type { Task } from './task.js';
import { Traffic } from './traffic.js';

// All times are in milliseconds.

/** The page's timers are run as far as they are due this soon after a step. */
const HORIZON = 900;
/** The same, while nothing has come of the step, or only a sign that something is on its way. */
const FAR_HORIZON = 2100;
const KEY_HORIZON = 400;
const OUTSIDE: Point = { x: -1, y: -1 };

/** A page that can be explored. */
export interface LivePage {
  readonly state: State;
  inTime<Result>(work: () => Promise<Result>): Promise<Result>;
}

/** What a step has done to the document that it was taken in, with the arrivals of all documents. */
export type AppEffect = Effect & { document: AppDocument; step: Step; hasScrolled: boolean };

interface Reading {
  document: AppDocument;
  outline: string;
  arrivals: Arrival[];
  effect?: Effect;
}

/** One load of a page, with its frames, operated with the real pointer and keys. */
export class App {
  readonly page: LivePage;
  readonly top: AppDocument;
  latestEffect: AppEffect | undefined;
  private readonly traffic: Traffic;
  private readonly restless: readonly string[];
  private readonly started = new Set<World>();
  private documents: AppDocument[];
  /** Of the latest survey. */
  private readings: Reading[] = [];
  /** Nothing has happened to the page since that survey. */
  private isFresh = false;
  private pointer = OUTSIDE;
  /** That of the element which was operated last. A key with no element of its own goes there. */
  private lastWorld: World | undefined;

  constructor(page: LivePage, restless: readonly string[]) {
    this.page = page;
    this.restless = restless;
    this.top = new AppDocument(page.state.world);
    this.documents = [this.top];
    this.traffic = new Traffic(page.state.stage.page);
  }

  /** Gives all that the page shows. */
  async start(): Promise<Arrival[]> {
    await this.page.state.guard.raise(new PageDocument(this.top.world));
    await this.survey();
    return this.readings.flatMap(({ arrivals }) => arrivals);
  }

  /** Gives what the guard has held back. */
  async stop(): Promise<Incomplete[]> {
    const { guard, world } = this.page.state;
    // A tab keeps its pointer from one page to the next.
    this.movePointer().catch(() => {});
    this.traffic.stop();
    return guard.gaps(world.clock);
  }

  async outline(): Promise<string> {
    if (!this.isFresh) await this.survey();
    return this.readings.map(({ outline }) => outline).join();
  }

  /** The innermost document that a locator may be in. */
  documentOf({ selector }: Locator): AppDocument {
    return this.documents.findLast(({ prefix }) => selector.startsWith(prefix)) ?? this.top;
  }

  /** Takes a step and reads what it has done. Nothing if its element is not there, or can't be operated. */
  async perform({ step: wanted, keepsPointer, isFocusRead, needsPointer }: Move): Promise<AppEffect | undefined> {
    const ready = await this.prepare(wanted, isFocusRead || wanted.action === 'fill');
    if (!ready || (needsPointer && ready.step !== wanted)) return undefined;
    const { document, step, point, hasScrolled } = ready;
    const outlineBefore = await this.outline();
    await this.inEach((each) => each.half.beginStep(each.world === document.world && step.selector !== undefined));
    const watched = new Set(this.documents.map(({ world }) => world));
    if (isFocusRead || step.action === 'fill') await document.half.moveFocusToSubject();
    await this.act(step, document, point);
    if (step.action === 'click' && !keepsPointer) await this.movePointer(OUTSIDE);
    await this.settle(HORIZON);
    await this.survey(watched);
    const readOwn = (): Effect | undefined =>
      this.readings.find((each) => each.document.world === document.world)?.effect;
    const early = readOwn();
    if (early && (early.isLoading || !(early.hasShown || early.layer)) && (await document.half.awaitsTimer())) {
      await this.settle(FAR_HORIZON);
      await this.survey(watched);
    }
    await this.inEach((each) => each.half.end());
    const effect = readOwn();
    if (!effect) return undefined;
    const others = this.readings.filter((each) => each.effect !== effect);
    const notes = effect.notes.map((note) => ({ ...note, on: document.outward(note.on) }));
    const formerChoice = effect.subject?.formerChoice && document.outward(effect.subject.formerChoice);
    this.latestEffect = {
      ...effect,
      ...{ document, step, hasScrolled, outlineBefore, notes },
      outline: await this.outline(),
      arrivals: this.readings.flatMap(({ arrivals }) => arrivals),
      isEvident:
        effect.isEvident ||
        this.traffic.hasAsked ||
        others.some((each) => each.effect?.isEvident ?? each.arrivals.length > 0),
      hasNews: effect.hasNews || others.some((each) => each.effect?.hasNews ?? each.arrivals.length > 0),
      hasStirred: effect.hasStirred || this.traffic.hasAsked || others.some((each) => each.effect?.hasStirred),
      layer: effect.layer && { ...effect.layer, locator: document.outward(effect.layer.locator) },
      subject: effect.subject && { ...effect.subject, formerChoice },
    };
    return this.latestEffect;
  }

  /** Does something in a document and waits for the page's answer, without reading all of the page. */
  async stir(
    document: AppDocument,
    act: () => Promise<unknown>,
    horizon = KEY_HORIZON,
  ): Promise<{ isSpoken: boolean; hasStirred: boolean }> {
    this.isFresh = false;
    await document.half.beginStirring();
    await act();
    await document.half.settle(horizon);
    if (await this.traffic.waitForAnswers()) await document.half.settle(horizon);
    return document.half.end();
  }

  /** Whether a script changes anything while the pointer is on an element. It is far quicker than a step. */
  async answersPointer(target: Locator): Promise<boolean> {
    const document = this.documentOf(target);
    const { isFresh } = this;
    const aimed = await document.half.aim(document.inward(target));
    if (!aimed?.point) return false;
    const point = await document.pointInWindow(aimed.point);
    const { hasStirred } = await this.stir(document, () => this.pointAt(point), FAR_HORIZON);
    await this.movePointer();
    this.isFresh = isFresh && !hasStirred && !aimed.hasScrolled;
    if (hasStirred) await this.stir(document, async () => {}, HORIZON);
    return hasStirred;
  }

  /** Takes the pointer away, and lets the timers run that would take a toast away. */
  async rest(): Promise<void> {
    const counts = await Promise.all(this.documents.map(({ half }) => half.releaseTimers().catch(() => 0)));
    if (this.pointer !== OUTSIDE || counts.some((count) => count > 0))
      await this.stir(this.top, () => this.movePointer(), HORIZON);
  }

  /** Clicks where there is no control, which closes most pop-ups. */
  async clickOutside(): Promise<void> {
    const point = await this.top.half.idlePoint();
    if (point) await this.stir(this.top, () => this.clickAt(point).then(() => this.movePointer()));
  }

  press(key: string): Promise<void> {
    this.isFresh = false;
    return press(this.page.state.stage.session, key);
  }

  /** False if the element is not there, or does not take focus. */
  async focus(target: Locator): Promise<boolean> {
    const document = this.documentOf(target);
    this.isFresh = false;
    return Boolean(await document.half.aim(document.inward(target))) && document.half.focusSubject(KEY_HORIZON);
  }

  async movePointer(point = OUTSIDE): Promise<void> {
    if (point === OUTSIDE && this.pointer === OUTSIDE) return;
    this.pointer = point;
    await this.page.state.stage.movePointer(point.x, point.y);
  }

  /** In small steps, as a hand does. */
  async glidePointer(to: Point, steps: number): Promise<void> {
    const from = this.pointer;
    for (let count = 1; count <= steps; count++) {
      const share = count / steps;
      await this.movePointer({ x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share });
    }
  }

  async clickAt(point: Point): Promise<void> {
    const { session } = this.page.state.stage;
    const button = { ...point, button: 'left', clickCount: 1 } as const;
    this.pointer = point;
    await Promise.all([
      session.send('Input.dispatchMouseEvent', { type: 'mouseMoved', ...point }),
      session.send('Input.dispatchMouseEvent', { type: 'mousePressed', ...button, buttons: 1, force: 0.5 }),
    ]);
    await session.send('Input.dispatchMouseEvent', { type: 'mouseReleased', ...button, buttons: 0 });
  }

  /** What there is to try in what the last step has brought, or in all of the page. */
  async plan(isOfWhole: boolean): Promise<Task[]> {
    const tasks: Task[] = [];
    for (const { document, arrivals, effect } of this.readings) {
      if (isOfWhole || effect || arrivals.length > 0) tasks.push(...(await document.plan(isOfWhole || !effect)));
    }
    return tasks;
  }

  /** Tells each document what the next examination is about. Gives the number of notes whose element has gone. */
  async prepareExamination(isUnexamined: (arrival: Arrival) => boolean, notes: readonly Note[]): Promise<number> {
    const wanted = new Set<AppDocument>();
    let lost = 0;
    for (const { document, arrivals } of this.readings.toReversed()) {
      const indexes = arrivals.flatMap((arrival, index) => (isUnexamined(arrival) ? index : []));
      const own = notes.filter(({ on }) => this.documentOf(on) === document);
      const frames = [...wanted].flatMap(({ holder }) => (holder?.parent === document ? holder.index : []));
      if (indexes.length + own.length + frames.length > 0) wanted.add(document);
      const inward = own.map((note) => ({ ...note, on: document.inward(note.on) }));
      lost += await document.half.prepareExamination(indexes, frames, inward);
    }
    this.isFresh = false;
    return lost;
  }

  private async prepare(
    step: Step,
    focusesLater: boolean,
  ): Promise<{ document: AppDocument; step: Step; point?: Point; hasScrolled: boolean } | undefined> {
    const target = locatorIn(step);
    const lastUsed = this.documents.find(({ world }) => world === this.lastWorld) ?? this.top;
    if (!target) return { document: lastUsed, step, hasScrolled: false };
    const document = this.documentOf(target);
    const aimed = await document.half.aim(document.inward(target));
    if (!aimed) return undefined;
    const { hasScrolled, isFocusable } = aimed;
    this.lastWorld = document.world;
    this.isFresh &&= !hasScrolled;
    const usesPointer = step.action === 'click' || step.action === 'hover';
    if (usesPointer && aimed.point)
      return { document, step, hasScrolled, point: await document.pointInWindow(aimed.point) };
    if (step.action === 'hover' || !isFocusable) return undefined;
    if (focusesLater) return { document, step, hasScrolled };
    this.isFresh = false;
    if (!(await document.half.focusSubject(KEY_HORIZON))) return undefined;
    // Something lies over the control, and the keyboard may still work it.
    const key = /^(checkbox|radio|switch)$/.test(step.role ?? '') ? 'Space' : 'Enter';
    return { document, hasScrolled, step: usesPointer ? { ...step, action: 'press', value: key } : step };
  }

  private async act({ action, value = '' }: Step, document: AppDocument, point = OUTSIDE): Promise<void> {
    this.traffic.begin();
    if (action === 'click') await this.clickAt(point);
    else if (action === 'press') await this.press(value);
    else if (action === 'select') await document.half.selectOption(value);
    else if (action === 'hover') await this.pointAt(point);
    else if (action === 'fill') {
      await document.half.clearSubject();
      await (value ? this.page.state.stage.page.keyboard.type(value) : this.press('Delete'));
    }
  }

  /** Some libraries take the first move only as a sign that a mouse is in use. */
  private async pointAt(point: Point): Promise<void> {
    await this.movePointer({ x: 0, y: point.y });
    await this.movePointer(point);
  }

  private async settle(horizon: number): Promise<void> {
    do await this.inEach((each) => each.half.settle(horizon));
    while (await this.traffic.waitForAnswers());
  }

  /** A frame may go away at any moment. */
  private async inEach(job: (document: AppDocument) => Promise<unknown>): Promise<void> {
    await Promise.all([job(this.top), Promise.allSettled(this.documents.slice(1).map(job))]);
  }

  /** With `watched`, it reads what a step has done to those documents, and all of any other. */
  private async survey(watched?: ReadonlySet<World>): Promise<void> {
    const documents = [this.top];
    const readings: Reading[] = [];
    for (const document of documents) {
      const reading = this.read(document, watched);
      const read = document.holder ? await reading.catch(() => undefined) : await reading;
      if (!read) continue;
      const { prefix } = document;
      const arrivals = prefix
        ? read.arrivals.map((each) => ({ ...each, signature: prefix + each.signature }))
        : read.arrivals;
      readings.push({ ...read, document, arrivals });
      if (read.frames.length > 0) documents.push(...(await document.children(read.frames, this.page.state)));
    }
    this.readings = readings;
    this.documents = readings.map(({ document }) => document);
    this.isFresh = true;
  }

  private async read(
    { world, half, holder }: AppDocument,
    watched?: ReadonlySet<World>,
  ): Promise<Glance & Omit<Reading, 'document'>> {
    if (watched?.has(world)) {
      const effect = await half.read();
      return { ...effect, effect };
    }
    if (!watched && this.started.has(world)) return { ...(await half.look()), arrivals: [] };
    this.started.add(world);
    return half.start(holder ? [] : [...this.restless]);
  }
}

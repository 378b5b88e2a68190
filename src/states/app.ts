import type { Incomplete } from '../audit/finding.js';
import type { Step } from '../audit/steps.js';
import { press } from '../browser/keys.js';
import { PageDocument } from '../browser/page-document.js';
import type { World } from '../browser/world.js';
import type { State } from '../probes/state.js';
import type { AppDocument } from './app-document.js';
import { AppDocuments } from './app-documents.js';
import type { Arrival, Effect, Locator } from './effect.js';
import type { Point } from './in-page/pointing.js';
import { locatorIn, type Move } from './move.js';
import { Pointer } from './pointer.js';
import { Traffic } from './traffic.js';

// All times are in milliseconds.

/** The page's timers are run as far as they are due this soon after a step. */
export const HORIZON = 900;
/** The same, while nothing has come of the step, or only a sign that something is on its way. */
const FAR_HORIZON = 2100;
const KEY_HORIZON = 400;

/** A page that can be explored. */
export interface LivePage {
  readonly state: State;
  inTime<Result>(work: () => Promise<Result>): Promise<Result>;
}

/** What a step has done, with the document that it was taken in and the step as it was taken. */
export type AppEffect = Effect & { document: AppDocument; step: Step; hasScrolled: boolean; outlineBefore: string };

interface ReadyStep {
  document: AppDocument;
  step: Step;
  point?: Point;
  hasScrolled: boolean;
}

/** One load of a page, with its frames, operated with the real pointer and keys. */
export class App {
  readonly page: LivePage;
  readonly documents: AppDocuments;
  readonly pointer: Pointer;
  latestEffect: AppEffect | undefined;
  private readonly traffic: Traffic;
  /** That of the element which was operated last. A key with no element of its own goes there. */
  private lastWorld: World | undefined;
  /** The pointer rests on something that does not answer it. It goes straight on to the next such try. */
  private isPointerIdle = false;

  constructor(page: LivePage, restless: readonly string[]) {
    this.page = page;
    this.documents = new AppDocuments(page.state, restless);
    this.pointer = new Pointer(page.state.stage);
    this.traffic = new Traffic(page.state.stage.page);
  }

  /** Gives all that the page shows. */
  async start(): Promise<Arrival[]> {
    const { guard, world } = this.page.state;
    await guard.raise(new PageDocument(world));
    await this.documents.survey();
    return this.documents.arrivals;
  }

  /** Gives what the guard has held back. */
  stop(): Promise<Incomplete[]> {
    const { guard, world } = this.page.state;
    // A tab keeps its pointer from one page to the next.
    this.pointer.leave().catch(() => {});
    this.traffic.stop();
    return guard.gaps(world.clock);
  }

  /** Takes a step and reads what it has done. Nothing if its element is not there, or can't be operated. */
  async perform(move: Move, mayUseKey = true): Promise<AppEffect | undefined> {
    const { documents, traffic } = this;
    await this.clearIdlePointer();
    const readsFocus = move.isFocusRead === true || move.step.action === 'fill';
    const ready = await this.prepare(move.step, readsFocus, mayUseKey);
    if (!ready) return undefined;
    const { document, step, hasScrolled } = ready;
    const outlineBefore = await documents.outline();
    await documents.inEach((each) => each.half.beginStep(each.world === document.world && step.selector !== undefined));
    const watched = new Set(documents.all.map(({ world }) => world));
    traffic.begin();
    if (readsFocus) await document.half.moveFocusToSubject();
    await this.act(ready);
    if (step.action === 'click' && !move.keepsPointer) await this.pointer.leave();

    let effect = await this.waitForEffect(document, watched, HORIZON);
    const mayBringMore = effect && (effect.isLoading || !(effect.hasShown || effect.layer));
    if (mayBringMore && (await document.half.awaitsTimer()))
      effect = await this.waitForEffect(document, watched, FAR_HORIZON);
    await documents.inEach((each) => each.half.end());
    if (!effect) return undefined;
    effect.isEvident ||= traffic.hasAsked;
    effect.hasStirred ||= traffic.hasAsked;
    this.latestEffect = { ...effect, document, step, hasScrolled, outlineBefore };
    return this.latestEffect;
  }

  /** Does something in a document and waits for the page's answer, without reading all of the page. */
  async stir(
    document: AppDocument,
    act: () => Promise<unknown>,
    horizon = KEY_HORIZON,
  ): Promise<{ isSpoken: boolean; hasStirred: boolean }> {
    await this.clearIdlePointer();
    this.documents.isFresh = false;
    await document.half.beginStirring();
    this.traffic.begin();
    await act();
    do await document.half.settle(horizon);
    while (await this.traffic.waitForAnswers());
    return document.half.end();
  }

  /** Whether a script changes anything while the pointer is on an element. It is far quicker than a step. */
  async answersPointer(target: Locator): Promise<boolean> {
    const { documents, pointer } = this;
    const document = documents.of(target);
    const { isFresh } = documents;
    const aimed = await document.half.aim(document.inward(target));
    documents.isFresh &&= !aimed?.hasScrolled;
    if (!aimed?.point) return false;
    const point = await document.pointInWindow(aimed.point);
    this.isPointerIdle = false;
    const { hasStirred } = await this.stir(document, () => pointer.pointAt(point), FAR_HORIZON);
    documents.isFresh = isFresh && !hasStirred && !aimed.hasScrolled;
    if (hasStirred) await this.rest();
    else this.isPointerIdle = true;
    return hasStirred;
  }

  /** Takes the pointer away, and lets the timers run that would take a toast away. */
  async rest(): Promise<void> {
    const { documents, pointer } = this;
    const counts = await Promise.all(documents.all.map(({ half }) => half.releaseTimers().catch(() => 0)));
    if (pointer.isOnPage || counts.some((count) => count > 0))
      await this.stir(documents.top, () => pointer.leave(), HORIZON);
  }

  /** Clicks where there is no control, which closes most pop-ups. */
  async clickOutside(): Promise<void> {
    const { documents, pointer } = this;
    const point = await documents.top.half.idlePoint();
    if (point) await this.stir(documents.top, () => pointer.clickAt(point).then(() => pointer.leave()));
  }

  press(key: string): Promise<void> {
    this.documents.isFresh = false;
    return press(this.page.state.stage.session, key);
  }

  /** False if the element is not there, or does not take focus. */
  async focus(target: Locator): Promise<boolean> {
    const document = this.documents.of(target);
    this.documents.isFresh = false;
    this.lastWorld = document.world;
    return Boolean(await document.half.aim(document.inward(target))) && document.half.focusSubject(KEY_HORIZON);
  }

  private async clearIdlePointer(): Promise<void> {
    if (this.isPointerIdle) await this.pointer.leave();
    this.isPointerIdle = false;
  }

  private async prepare(step: Step, focusesLater: boolean, mayUseKey: boolean): Promise<ReadyStep | undefined> {
    const { documents } = this;
    const target = locatorIn(step);
    const lastUsed = documents.all.find(({ world }) => world === this.lastWorld) ?? documents.top;
    if (!target) return { document: lastUsed, step, hasScrolled: false };
    const document = documents.of(target);
    const aimed = await document.half.aim(document.inward(target));
    if (!aimed) return undefined;
    const { hasScrolled, isFocusable, point } = aimed;
    this.lastWorld = document.world;
    documents.isFresh &&= !hasScrolled;
    const usesPointer = step.action === 'click' || step.action === 'hover';
    if (usesPointer && point) return { document, step, hasScrolled, point: await document.pointInWindow(point) };
    if (step.action === 'hover' || !isFocusable || (usesPointer && !mayUseKey)) return undefined;
    if (focusesLater) return { document, step, hasScrolled };
    documents.isFresh = false;
    if (!(await document.half.focusSubject(KEY_HORIZON))) return undefined;
    // Something lies over the control, and the keyboard may still work it.
    const key = /^(checkbox|radio|switch)$/.test(step.role ?? '') ? 'Space' : 'Enter';
    return { document, hasScrolled, step: usesPointer ? { ...step, action: 'press', value: key } : step };
  }

  private async act({ step: { action, value = '' }, document, point }: ReadyStep): Promise<void> {
    if (point) await (action === 'click' ? this.pointer.clickAt(point) : this.pointer.pointAt(point));
    else if (action === 'press') await this.press(value);
    else if (action === 'select') await document.half.selectOption(value);
    else if (action === 'fill') {
      await document.half.selectSubjectsText();
      await (value ? this.page.state.stage.page.keyboard.type(value) : this.press('Delete'));
    }
  }

  private async waitForEffect(
    document: AppDocument,
    watched: ReadonlySet<World>,
    horizon: number,
  ): Promise<Effect | undefined> {
    do await this.documents.inEach((each) => each.half.settle(horizon));
    while (await this.traffic.waitForAnswers());
    await this.documents.survey(watched);
    return this.documents.effectIn(document);
  }
}

import type { Incomplete } from '../audit/finding.js';
import type { Step } from '../audit/steps.js';
import { type OperatingLimits, operatingPolicy } from '../probes/request-policy.js';
import { App, type AppEffect, HORIZON, type LivePage } from './app.js';
import type { AppState, Origin } from './app-state.js';
import type { Arrival } from './effect.js';
import { clickOn, type Move, pressOn } from './move.js';

/** A way to take a step back. */
type Undo = Step | 'rest' | 'blur' | 'back' | 'click outside';

/** A state on the way to where the page is now. */
interface Leg {
  /** Not set for the page as it loaded, and for what a trial has left behind. */
  move?: Move;
  /** Scrolling may change a little of what a state shows. */
  outlines: Set<string>;
  undos: Undo[];
  effect?: AppEffect;
}

export interface PageSource {
  /** Loads the page anew. For a page that is someone else's, it gives that page as it stands. */
  open(origin: Origin): Promise<LivePage>;
  canReload: boolean;
  /** The selectors of what is known to change by itself. */
  restless: readonly string[];
}

const ESCAPE = pressOn(undefined, 'Escape');

/** The likeliest ways back come first. Each is tried only if those before it have not done. */
function undosOf({ step, layer, route, subject, hasShown, hasHidden }: AppEffect): Undo[] {
  const again: Step[] = subject?.isGone ? [] : [{ ...step, action: 'click', value: undefined }];
  if (route) return ['back'];
  if (step.action === 'hover') return ['rest', ESCAPE];
  if (step.action === 'fill') return [{ ...step, value: '' }, ESCAPE, 'blur'];
  const closing = layer?.closer ? [clickOn(layer.closer)] : [];
  if (layer?.isModal) return [ESCAPE, ...closing];
  if (layer) return ['rest', ESCAPE, ...closing, ...again, 'click outside', 'blur'];
  const isExclusive = /^(tab|radio|option)$/.test(step.role ?? '');
  const former = subject?.formerChoice ? [clickOn(subject.formerChoice)] : [];
  if (isExclusive) return former;
  const mayToggle = subject?.hasToldChange || subject?.hasNewMarkup || hasShown || hasHidden;
  return ['rest', ...(mayToggle ? again : []), ...former, 'blur'];
}

/** Knows which state a page is in, and takes it to another: by undoing steps, or else by loading it again. */
export class Journey {
  /** What the guard has held back on each load. */
  readonly heldBack: Incomplete[] = [];
  /** That of the latest load. */
  lastOrigin: Origin | undefined;
  private loaded: App | undefined;
  private readonly source: PageSource;
  /** Of the load in hand. The one before keeps its own, and so stays sealed until it is gone. */
  private limits: OperatingLimits;
  private origin: Origin | undefined;
  private trail: Leg[] = [];

  constructor(source: PageSource, limits: OperatingLimits) {
    this.source = source;
    this.limits = limits;
  }

  get canReload(): boolean {
    return this.source.canReload;
  }

  /** To be asked for only after a `load`. */
  get app(): App {
    return this.loaded as App;
  }

  /** Of the step that has led to where the page is, if no other has been read since. */
  get lastEffect(): AppEffect | undefined {
    const { effect } = this.trail.at(-1) ?? {};
    return effect === this.app.latestEffect ? effect : undefined;
  }

  /** Gives all that the page shows. */
  async load(origin: Origin): Promise<Arrival[]> {
    await this.leave();
    const page = await this.source.open(origin);
    this.limits = { ...this.limits, seal: undefined };
    page.state.guard.mayLeave = operatingPolicy(this.limits);
    this.loaded = new App(page, this.source.restless);
    const arrivals = await page.inTime(() => this.app.start());
    this.trail = [{ outlines: new Set([await this.app.documents.outline()]), undos: ['rest', ESCAPE, 'blur'] }];
    this.origin = origin;
    this.lastOrigin = origin;
    return arrivals;
  }

  /** The next way starts from a new load. */
  forget(): void {
    this.origin = undefined;
  }

  async leave(): Promise<void> {
    const app = this.loaded;
    this.loaded = undefined;
    this.forget();
    if (app) this.heldBack.push(...(await app.stop()));
  }

  /** False if a step on the way could not be taken. */
  async reach({ origin, moves }: Pick<AppState, 'origin' | 'moves'>): Promise<boolean> {
    // After a form or an action, the page may remember something that it does not show.
    const isSealed = this.trail.some(({ move }, level) => move?.seal && move !== moves[level - 1]);
    const mayGoBack = this.origin === origin && !(isSealed && this.source.canReload);
    // Undoing may send the page away, and a new load puts that right.
    const isBack = mayGoBack && (await this.inTime(() => this.goBack(moves)).catch(() => false));
    if (isBack && (await this.replay(moves))) return true;
    // A page that can't be loaded again is taken as it stands.
    await this.load(origin);
    return this.replay(moves);
  }

  /** Takes a step from where the page is. */
  perform(move: Move, mayUseKey = true): Promise<AppEffect | undefined> {
    return this.inTime(async () => {
      if (move.seal && this.limits.seal !== 'action') this.limits.seal = move.seal;
      const leg: Leg = { move, outlines: new Set(), undos: [] };
      const earlier = this.trail.at(-1) as Leg;
      this.trail.push(leg);
      const effect = await this.app.perform(move, mayUseKey);
      if (!effect) return undefined;
      if (effect.hasScrolled && this.trail.length === 2) earlier.outlines.add(effect.outlineBefore);
      leg.outlines.add(effect.outline);
      leg.undos = undosOf(effect);
      leg.effect = effect;
      return effect;
    });
  }

  /** Holds back requests for data until the page is loaded again. */
  seal(): void {
    this.limits.seal = 'action';
    if (this.canReload) this.forget();
  }

  /** For a trial that presses keys by itself: the steps that may put right what those have changed. */
  noteWayBack(steps: Step[]): void {
    if (steps.length > 0) this.trail.push({ outlines: new Set(), undos: steps });
  }

  inTime<Result>(work: () => Promise<Result>): Promise<Result> {
    return this.app.page.inTime(work);
  }

  private async replay(moves: readonly Move[]): Promise<boolean> {
    for (const move of moves.slice(this.trail.length - 1)) if (!(await this.perform(move))) return false;
    return true;
  }

  /** Undoes steps until the page is in a state on the way to the one that is wanted. */
  private async goBack(moves: readonly Move[]): Promise<boolean> {
    const { trail } = this;
    const fork = trail.findIndex((leg, level) => level > 0 && (!leg.move || leg.move !== moves[level - 1]));
    const shared = fork < 0 ? trail.length : fork;
    const untried = trail.map(({ undos }) => [...undos]);
    for (;;) {
      const outline = await this.app.documents.outline();
      const levelAmong = (legs: Leg[]): number => legs.findLastIndex(({ outlines }) => outlines.has(outline));
      const onTheWay = levelAmong(trail.slice(0, shared));
      const level = onTheWay >= 0 ? onTheWay : levelAmong(trail);
      if (level >= 0) trail.length = level + 1;
      if (onTheWay >= 0) return true;
      while (trail.length > 0 && untried[trail.length - 1]?.length === 0) {
        // It is still where this leg led, so no earlier leg can be undone.
        if (level === trail.length - 1) return false;
        trail.pop();
      }
      const undo = untried[trail.length - 1]?.shift();
      if (!undo) return false;
      await this.undo(undo);
    }
  }

  private async undo(undo: Undo): Promise<void> {
    const { app } = this;
    const { top } = app.documents;
    if (undo === 'rest') await app.rest();
    else if (undo === 'blur') await app.stir(top, () => top.half.blur());
    else if (undo === 'back') await app.stir(top, () => top.half.goBack(), HORIZON);
    else if (undo === 'click outside') await app.clickOutside();
    else await app.perform({ step: undo });
  }
}

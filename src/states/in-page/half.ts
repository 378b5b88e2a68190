import { selectorOf } from '../../audit/selector.js';
import { askMainWorld } from '../../browser/in-page/bridge.js';
import { current, DocumentAudit } from '../../browser/in-page/document-audit.js';
import { endAudit } from '../../browser/in-page/driver.js';
import { allowRoutes } from '../../browser/in-page/guard/page-guard.js';
import { pageAtRest } from '../../browser/in-page/session.js';
import type { PageElement } from '../../page/element.js';
import { documentIn, framesOf } from '../../page/frames.js';
import { boxOf, insideBorders, pixels } from '../../page/layout/box.js';
import { isVisible } from '../../page/layout/clipping.js';
import { callPart } from '../../probes/in-page/parts.js';
import { type Listener, noteListeners } from '../../probes/listeners/in-page/half.js';
import { focused, moveFocus } from '../../probes/shared/in-page/focusing.js';
import { waitUntil } from '../../probes/shared/in-page/modals.js';
import { encloses, now } from '../../probes/shared/in-page/model.js';
import type { Arrival, Effect, Glance, Locator, Note } from '../effect.js';
import type { PlanRange, Task } from '../task.js';
import { observationsIn, scopeOf } from './change.js';
import { Dragging } from './dragging.js';
import { elementAt, selectedBy } from './locators.js';
import { OpenLayer } from './open-layer.js';
import { planTasks } from './plan.js';
import { idlePointIn, type Point, pointOn, scrollTo } from './pointing.js';
import { type Outcome, StepWatch } from './step.js';
import { Stirring } from './stirring.js';
import { toldOf } from './subject.js';
import { arrivalOf, Survey } from './survey.js';
import { WidgetReader } from './widget-reader.js';

/** In milliseconds: the time in which a page's scripts answer a scroll. */
const AFTER_SCROLL = 300;

/** HTML §7.2.6, the navigation API. */
interface RouterHistory {
  entries(): { sameDocument: boolean }[];
  currentEntry: { index: number } | null;
}

function elementsInPart(page: Survey['page']): readonly PageElement[] {
  const part = current.examinedPart;
  if (!(part instanceof Element)) return part ? page.all : [];
  return [page.elementOf(part), ...page.elementOf(part).descendants];
}

/** The explorer's part in one document. It lasts as long as the document does. */
export class ExplorerHalf {
  layer = new OpenLayer();
  readonly widget = new WidgetReader();
  readonly dragging = new Dragging();
  private readonly restless = new Set<Node>();
  private survey!: Survey;
  private subject: PageElement | undefined;
  private watch: StepWatch | undefined;
  private stirring: Stirring | undefined;
  /** Of the latest step that was read in full. */
  private outcome: Outcome | undefined;
  private frames: PageElement[] = [];
  /** Of the latest survey, if the page's listeners have been listed since. */
  private fileListeners: (() => void) | undefined;

  /** Takes up a document. The selectors are those of what is known to change by itself. */
  start(restless: string[]): Glance & { arrivals: Arrival[] } {
    const page = this.readModel();
    for (const element of restless.flatMap((selector) => selectedBy(selector, page) ?? []))
      if (!element.node.contains(document.body)) this.restless.add(element.node);
    askMainWorld(document, 'stopSlowRepeats');
    const glance = this.look();
    this.outcome = undefined;
    return { ...glance, arrivals: [...this.survey.sightings.values()].map(arrivalOf) };
  }

  look(): Glance {
    this.fileListeners = undefined;
    this.survey = new Survey(this.readModel(), this.restless);
    this.frames = framesOf(this.survey.page).filter(isVisible);
    const frames = this.frames.map((frame) => ({
      selector: selectorOf(frame),
      isSameOrigin: documentIn(frame) !== null,
    }));
    return { outline: this.survey.outline, frames };
  }

  frameAt(index: number): Element | undefined {
    return this.frames[index]?.node;
  }

  /** Where a point of a frame's document is in this one, once the frame is in view. */
  pointInFrame(index: number, { x, y }: Point): Point {
    const { node } = this.frames[index] as PageElement;
    const { top } = node.getBoundingClientRect();
    if (top + y < 0 || top + y > innerHeight) scrollBy({ top: top + y - innerHeight / 2, behavior: 'instant' });
    const frame = now({ node });
    const box = insideBorders(boxOf(frame), frame.style);
    return { x: box.left + pixels(frame.style.paddingLeft) + x, y: box.top + pixels(frame.style.paddingTop) + y };
  }

  /** Makes an element the subject of the next step, and scrolls to it. It has no point if something lies over it. */
  async aim(locator: Locator): Promise<{ point?: Point; isFocusable: boolean; hasScrolled: boolean } | undefined> {
    const element = elementAt(locator, this.readModel());
    this.subject = element;
    if (!element) return undefined;
    let point: Point | undefined;
    let hasScrolled = false;
    // A sticky bar may lie over an element that is only just in view.
    for (const mustCentre of [false, true]) {
      if (point) break;
      if (scrollTo(element, mustCentre)) {
        hasScrolled = true;
        await this.rest(AFTER_SCROLL);
      }
      point = pointOn(now(element));
    }
    return { point, isFocusable: element.isFocusable, hasScrolled };
  }

  moveFocusToSubject(): void {
    moveFocus(this.subject);
  }

  /** Gives the subject focus. False if focus does not stay on it or in it. */
  async focusSubject(horizon: number): Promise<boolean> {
    const { subject } = this;
    if (!subject) return false;
    const stirring = new Stirring(this.restless);
    const isMoved = focused()?.node !== subject.node;
    moveFocus(subject);
    if (isMoved) await stirring.settle(horizon);
    stirring.stop();
    const holder = focused();
    return holder !== undefined && encloses(subject, holder);
  }

  /** Begins a step, which `read` compares with the latest survey. */
  beginStep(hasSubject: boolean): void {
    const subject = hasSubject && this.subject ? this.survey.page.elementOf(this.subject.node) : undefined;
    this.watch = new StepWatch(this.survey, subject, this.restless);
    this.stirring = this.watch.stirring;
    allowRoutes(true);
  }

  /** Begins a step that is only waited for. */
  beginStirring(): void {
    this.fileListeners = undefined;
    this.readModel();
    this.stirring = new Stirring(this.restless);
    allowRoutes(true);
  }

  awaitsTimer(): boolean {
    return typeof askMainWorld(document, 'nextTimer')?.value === 'number';
  }

  async settle(horizon: number): Promise<void> {
    await this.stirring?.settle(horizon);
  }

  /** What the step has done so far. */
  read(): Effect {
    const glance = this.look();
    const { effect, outcome } = (this.watch as StepWatch).read(this.survey, glance);
    this.outcome = outcome;
    this.layer = new OpenLayer(outcome);
    return effect;
  }

  /** Ends a step, and keeps on the screen what it has shown. Says whether a screen reader was told anything. */
  end(): { isSpoken: boolean; hasStirred: boolean } {
    const { stirring } = this;
    stirring?.stop();
    this.stirring = undefined;
    allowRoutes(false);
    askMainWorld(document, 'holdTimers');
    const hasStirred =
      stirring !== undefined && (stirring.hasMutated || stirring.hasActivated || stirring.attempts.length > 0);
    return { isSpoken: stirring?.hasSpoken ?? false, hasStirred };
  }

  releaseTimers(): number {
    return askMainWorld(document, 'releaseTimers')?.value ?? 0;
  }

  selectSubjectsText(): void {
    (this.subject?.dom as HTMLInputElement | undefined)?.select?.();
  }

  selectOption(label: string): void {
    const select = this.subject?.dom as HTMLSelectElement;
    const option = [...select.options].find((each) => each.label === label);
    if (option) option.selected = true;
    for (const type of ['input', 'change']) select.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
  }

  blur(): void {
    moveFocus(undefined);
  }

  idlePoint(): Point | undefined {
    return idlePointIn(this.readModel());
  }

  /** A step back to another document could not be held back. */
  goBack(): void {
    const { navigation } = window as unknown as { navigation?: RouterHistory };
    const earlier = navigation?.entries()[(navigation.currentEntry?.index ?? 0) - 1];
    if (earlier?.sameDocument) history.back();
  }

  /** A list that `isWhole` serves the examination of this state too, as the browser is slow to make one. */
  noteListeners(listeners: Listener[], isWhole: boolean, nodes: (Node | undefined)[]): void {
    noteListeners(listeners, nodes);
    if (isWhole) this.fileListeners = () => noteListeners(listeners, nodes);
  }

  /** What there is to try. It takes the listeners. */
  plan(range: PlanRange): Task[] {
    const { page } = this.survey;
    if (range === 'part') return planTasks(page, elementsInPart(page));
    if (range === 'document' || !this.outcome) return planTasks(page, page.all);
    const { candidates, difference, subject, layer } = this.outcome;
    const elements = [...new Set([...candidates, ...difference.released])].filter((each) => each !== subject);
    return planTasks(
      page,
      elements.sort((one, other) => one.order - other.order),
      layer?.element,
    );
  }

  /** Says what the next examination is about: some of the arrivals, by their indexes, and some frames. */
  prepareExamination(indexes: number[], frameIndexes: number[], notes: Note[]): number {
    const { outcome, survey } = this;
    const candidates = outcome?.candidates ?? [...survey.sightings.values()].map(({ element }) => element);
    const chosen = indexes.map((index) => candidates[index] as PageElement);
    const scope = scopeOf(chosen, outcome);
    const frames = frameIndexes.flatMap((index) => this.frames[index]?.node ?? []);
    const { observed, lost } = observationsIn(notes, this.readModel());
    const restless = [...this.restless].filter((node): node is Element => node.isConnected);
    const elements = new Set([...scope.elements, ...frames]);
    current.change = { ...scope, elements, observed, restless, fileListeners: this.fileListeners };
    this.fileListeners = undefined;
    return lost;
  }

  /** A library may take a moment of real time to hand focus back. */
  async isFocusLost(): Promise<boolean> {
    const isLost = (): boolean => {
      const holder = focused();
      return !holder || !now(holder).isRendered;
    };
    await waitUntil(() => !isLost());
    return isLost();
  }

  expandedOf(locator: Locator): string | undefined {
    const element = elementAt(locator, this.readModel());
    return element && toldOf(element).expanded;
  }

  planDrag(): ReturnType<Dragging['plan']> | undefined {
    return this.subject && this.dragging.plan(pageAtRest().elementOf(this.subject.node));
  }

  private async rest(horizon: number): Promise<void> {
    const stirring = new Stirring(this.restless);
    await stirring.settle(horizon);
    stirring.stop();
  }

  /** What the probes share reads the page through an audit, so the explorer has one with no rules. */
  private readModel(): Survey['page'] {
    endAudit();
    current.audit = new DocumentAudit({ selection: { rules: [] }, hasProbes: false, topics: [] });
    return current.audit.page;
  }
}

let half: ExplorerHalf | undefined;

export function callExplorer(path: string[], ...values: unknown[]): unknown {
  half ??= new ExplorerHalf();
  return callPart(half, path, values);
}

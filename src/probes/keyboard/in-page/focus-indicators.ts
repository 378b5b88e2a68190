import { groupBy } from '../../../audit/grouping.js';
import { audit, pageAtRest } from '../../../browser/in-page/session.js';
import { type BoxShadow, boxShadowsOf } from '../../../page/colour/box-shadows.js';
import { parseColour } from '../../../page/colour/colour.js';
import { coverKeyOf, coversOver } from '../../../page/colour/covers.js';
import { isField } from '../../../page/colour/text-contrast.js';
import { textHoldersIn } from '../../../page/colour/text-holders.js';
import { NON_TEXT_RATIO } from '../../../page/colour/thresholds.js';
import type { PageElement } from '../../../page/element.js';
import type { MeasuredContrast } from '../../../page/evidence.js';
import { closestFact } from '../../../page/facts.js';
import { takesTyping } from '../../../page/fields.js';
import { isEditingHost } from '../../../page/focus.js';
import { hasHandlerNear, reachesHandler } from '../../../page/handlers.js';
import { type Box, boxOf, encloses, hasArea, inset, overlaps, pixels } from '../../../page/layout/box.js';
import { clipsAround, isVisible, seenThrough } from '../../../page/layout/clipping.js';
import type { Page } from '../../../page/page.js';
import { isShown } from '../../../page/visibility.js';
import { Changes } from '../../shared/in-page/changes.js';
import {
  dropFocusUnheard,
  focusAndSettle,
  focused,
  QUICK_REACTION,
  releaseFocus,
} from '../../shared/in-page/focusing.js';
import { now } from '../../shared/in-page/model.js';
import { type Override, Overrides, overrideOn } from '../../shared/in-page/overrides.js';
import { borderColoursOf, plainColourOf, ratioOn } from '../../shared/in-page/plain-colours.js';
import { restlessNodes } from '../../shared/in-page/restless.js';
import { bringIntoView } from '../../shared/in-page/scrolling.js';
import { type RestingText, restingText, TextInState } from '../../shared/in-page/state-text.js';
import { floatingOver, type Subject, type TextScenes } from '../../shared/in-page/text-scenes.js';
import { finishAnimations, waitForScripts, waitUntilDrawn } from '../../shared/in-page/waiting.js';
import { farMatchesOf, focusStylesOf } from './focus-rules.js';

// Styles can prove that focus shows. That it does not, or shows too faintly, only pixels can prove.

const marks = ['outline', 'boxShadow', 'backgroundColor', 'border', 'color', 'textDecorationLine'] as const;
type Marks = Record<(typeof marks)[number], string>;

/** Stops that look alike. */
interface StopGroup {
  stops: PageElement[];
  atRest: Marks;
  stylesAtRest: string;
  texts: RestingText[];
  isObserved: boolean;
}

interface DoubtfulText {
  stop: PageElement;
  subjects: Subject[];
}

/** Stops whose styles do not prove that focus shows. */
interface Doubt {
  stops: PageElement[];
  /** The stop that was seen to take focus. */
  sample: PageElement;
  isSeen: boolean;
  /** Its own styles are the same with focus and without. */
  isUnmarked: boolean;
  /** A script has given it focus again after focus was taken from it. */
  takesFocusBack?: boolean;
}

/** `had-focus` if a script had given the stop focus already, and `lost` if focus does not stay on it. */
export type Focusing = 'given' | 'had-focus' | 'lost';

/** What a script keeps replacing is gone at one time and not at another. */
const changingAround = closestFact((element) => element.page.evidence.of('changesByItself').has(element));

function marksOf(element: PageElement): Marks {
  const { outline, outlineStyle, backgroundColor, color, textDecorationLine } = element.style;
  const ring = outlineStyle === 'none' || pixels(element.style.outlineWidth) === 0 ? '' : outline;
  const boxShadow = boxShadowsOf(element)
    .flatMap(({ text, alpha, x, y, blur, spread }) => (alpha > 0 && (x || y || blur || spread) ? text : []))
    .join();
  return {
    outline: ring,
    boxShadow,
    backgroundColor,
    border: `${borderColoursOf(element)}`,
    color,
    textDecorationLine,
  };
}

/** Understanding 2.4.7: the caret of a text field is an indicator. */
function showsCaret(stop: PageElement): boolean {
  const isEditable = isEditingHost(stop) || (takesTyping(stop) && !stop.has('readonly'));
  return isEditable && parseColour(stop.page, stop.style.caretColor)?.[3] !== 0;
}

/** Whether the clips around a stop leave any side of a ring to be seen. */
function hasRoomForRing(stop: PageElement, reach: number): boolean {
  const ring = inset(boxOf(stop), -reach);
  const seen = seenThrough(ring, clipsAround(stop));
  return reach <= 0 || (hasArea(seen) && !encloses(inset(ring, reach), seen, 0.5) && stop.style.clipPath === 'none');
}

function stylesProveFocus(stop: PageElement, before: Marks, after: Marks): boolean {
  const { style } = stop;
  if (showsCaret(stop)) return true;
  const outside = plainColourOf(stop.parent);
  const isStrong = (colour: string, on = outside): boolean => ratioOn(colour, on) >= NON_TEXT_RATIO;
  if (after.outline !== before.outline && pixels(style.outlineWidth) > 0 && after.outline) {
    const offset = pixels(style.outlineOffset);
    // The browser's own ring is dark with a light edge, and 1.4.11 exempts it.
    const isBrowsers = style.outlineStyle === 'auto' && parseColour(stop.page, style.outlineColor)?.[3] === 1;
    const isClear = isBrowsers || isStrong(style.outlineColor, offset < 0 ? plainColourOf(stop) : outside);
    if (isClear && hasRoomForRing(stop, offset < 0 ? 0 : offset + pixels(style.outlineWidth))) return true;
  }
  if (after.boxShadow !== before.boxShadow && hasRoomForRing(stop, 2)) {
    const isRing = ({ text, colour, x, y, blur, spread }: BoxShadow): boolean =>
      !before.boxShadow.includes(text) && blur === 0 && Math.abs(x) + Math.abs(y) + spread >= 1 && isStrong(colour);
    if (boxShadowsOf(stop).some(isRing)) return true;
  }
  if (borderColoursOf(stop).some((colour) => !before.border.includes(colour) && isStrong(colour))) return true;
  if (
    after.backgroundColor !== before.backgroundColor &&
    style.backgroundImage === 'none' &&
    isStrong(after.backgroundColor)
  )
    return true;
  const isRelettered = after.textDecorationLine !== before.textDecorationLine || after.color !== before.color;
  return (
    isRelettered &&
    textHoldersIn(pageAtRest().elementOf(stop.node)).some((holder) => holder.style.color === after.color) &&
    isStrong(after.color, plainColourOf(stop))
  );
}

/** A script anywhere above a stop may draw its indicator. */
const reactionTimeOf = (stop: PageElement): number => (reachesHandler(stop, 'focus') ? 600 : 0);

async function giveFocus(stop: PageElement): Promise<boolean> {
  const hasFocus = await focusAndSettle(stop);
  if (reactionTimeOf(stop) > 0) await waitForScripts(reactionTimeOf(stop));
  return hasFocus;
}

/**
 * Takes focus from a stop to which a script gives it back. Done unheard, that would leave an indicator that the script
 * draws, so the stop keeps focus if the script changes anything.
 */
async function releaseHeldFocus(stop: PageElement): Promise<void> {
  const changes = new Changes();
  await releaseFocus(stop);
  await waitUntilDrawn();
  await waitForScripts(QUICK_REACTION);
  const hasScriptActed = changes.stop().touched.size > 0;
  if (focused() === stop && !hasScriptActed) dropFocusUnheard();
}

/** The pop-ups, such as a date picker, that the walk has left open over a stop. */
function leftoversOver(stop: PageElement): PageElement[] {
  const { left, top, right, bottom } = boxOf(now(stop));
  const wasAbsent = (element: PageElement | null): boolean =>
    element !== null && (element.order < 0 || !isShown(element)) && !element.node.contains(stop.node);
  const points = [
    [left + 1, top + 1],
    [right - 1, bottom - 1],
    [(left + right) / 2, (top + bottom) / 2],
  ] as const;
  const leftovers = points.flatMap(([x, y]) => {
    const node = document.elementFromPoint(x, y);
    let element = node && pageAtRest().elementOf(node);
    if (!wasAbsent(element) || stop.node.contains(node)) return [];
    while (element && wasAbsent(element.parent)) element = element.parent;
    return element ?? [];
  });
  return [...new Set(leftovers)].map((element) => now(element));
}

/**
 * Takes away what lies over a stop for a while, or only at some places of the page. Something opaque that always lies
 * there stays, as it hides the indicator for good. What floats over a stop has a rule of its own.
 */
function uncovering(stop: PageElement, page: Page): Override[] {
  const lasting = coversOver(stop).filter(({ kind, isOpaque }) => kind === 'pop-up' || (kind === 'shade' && !isOpaque));
  const ring = inset(boxOf(now(stop, page)), -4);
  const floating = (isVisible(stop) ? floatingOver(stop) : []).filter(
    (box) => box.style.pointerEvents !== 'none' && overlaps(boxOf(now(box, page)), ring),
  );
  return [...lasting, ...floating.map((owner) => ({ owner, pseudo: undefined }))]
    .filter(({ owner }) => owner.dom.isConnected)
    .map(({ owner, pseudo }) => overrideOn(now(owner, page), ['opacity:0', 'transition:none'], pseudo));
}

export class FocusIndicators {
  private readonly scenes: TextScenes;
  private readonly focusedText = new TextInState('focusedText');
  private readonly groupsByStop = new Map<PageElement, StopGroup>();
  private readonly doubts = new Map<string, Doubt>();
  private readonly doubtfulTexts: DoubtfulText[] = [];
  private readonly stillness = new Overrides();
  /** The doubts, in the order in which they are photographed. */
  private queue: Doubt[] = [];
  private farMatchesAtRest = '';
  private scripted: Changes | undefined;

  constructor(scenes: TextScenes) {
    this.scenes = scenes;
  }

  rememberAtRest(groups: PageElement[][]): void {
    this.farMatchesAtRest = farMatchesOf(pageAtRest());
    this.scripted = new Changes();
    for (const stops of groups) {
      const first = stops[0] as PageElement;
      // A stop may hold a whole article, of which one text of each style is enough.
      const styleOf = (holder: PageElement): string =>
        `${holder.tag} ${holder.attribute('class')} ${holder.style.color}`;
      const texts = groupBy(textHoldersIn(first), styleOf).flatMap((alike) => restingText(alike.slice(0, 1)) ?? []);
      const group = { stops, atRest: marksOf(first), stylesAtRest: focusStylesOf(first), texts, isObserved: false };
      for (const stop of stops) this.groupsByStop.set(stop, group);
    }
  }

  /** Reads a stop that has focus, once for each group. */
  observe(stop: PageElement): void {
    const group = this.groupsByStop.get(stop);
    const hasScriptActed = this.scripted?.take().touched.size !== 0;
    this.scripted?.touched.clear();
    if (!group || group.isObserved || stop.tag === 'area' || /^(audio|video)$/.test(stop.tag)) return;
    group.isObserved = true;
    finishAnimations();
    const page = audit().readAnew();
    const present = now(stop, page);
    const subjects = group.texts.flatMap((rest) => this.focusedText.examine(rest, page) ?? []);
    if (subjects.length > 0) this.doubtfulTexts.push({ stop, subjects });

    const after = marksOf(present);
    // A link around a floated picture has no area of its own.
    const isSeen = isVisible(present) || present.childElements.some(isVisible);
    if (isSeen && stylesProveFocus(present, group.atRest, after)) return;
    const changes = marks
      .filter((mark) => after[mark] !== group.atRest[mark])
      .map((mark) => `${group.atRest[mark]} ${after[mark]}`);
    const [inside, outside] = [plainColourOf(present), plainColourOf(present.parent)];
    const isPlain =
      isSeen && changes.length > 0 && inside && outside && hasRoomForRing(present, 2) && !hasHandlerNear(stop, 'focus');
    // The browser draws a field's parts, and a shadow root has rules for its host: neither shows in the page's rules.
    const isIdle =
      changes.length === 0 &&
      !hasScriptActed &&
      !hasHandlerNear(stop, 'focus') &&
      !isField(stop) &&
      !stop.shadowRoot &&
      stop.tree === document &&
      focusStylesOf(stop) === group.stylesAtRest &&
      farMatchesOf(stop.page) === this.farMatchesAtRest;
    let key = `${stop.id}`;
    if (isPlain) key = `${changes} ${inside} ${outside}`;
    else if (isIdle) key = `idle ${isSeen}`;
    else if (!isSeen && !isField(stop))
      key = `unseen ${stop.tag} ${stop.attribute('class')} ${stop.parent?.attribute('class')}`;
    key += coverKeyOf(stop);
    const alike = this.doubts.get(key);
    if (alike) alike.stops = alike.stops.concat(group.stops);
    else this.doubts.set(key, { stops: group.stops, sample: stop, isSeen, isUnmarked: changes.length === 0 });
  }

  /** To be called when the walk is over. */
  async countDoubts(): Promise<{ indicators: number; texts: number }> {
    this.scripted?.stop();
    // A stop whose styles do not change is the likeliest to fail, so it goes first in case the time runs out.
    this.queue = [...this.doubts.values()].sort(
      (first, second) => Number(second.isUnmarked) - Number(first.isUnmarked),
    );
    // A walk this quick can leave a script's indicator behind, which a slow visit to one stop clears.
    if (this.doubts.size > 0 && reactionTimeOf(this.doubtAt(0).sample) > 0) await giveFocus(this.doubtAt(0).sample);
    return { indicators: this.doubts.size, texts: this.doubtfulTexts.length };
  }

  /** Shows a stop without focus, and gives its box and the page's scroll position. Whatever else keeps changing is hidden. */
  async aimAtStop(index: number): Promise<{ box: Box; isUnmarked: boolean; scene: string }> {
    const { sample, isSeen, isUnmarked, takesFocusBack } = this.doubtAt(index);
    await (takesFocusBack ? releaseHeldFocus(sample) : releaseFocus(sample));
    await waitForScripts(reactionTimeOf(sample));
    const page = audit().readAnew();
    const near = inset(boxOf(now(sample, page)), -4);
    // What lies behind the stop stays, as an indicator may be made to show against it. A slide that is hidden comes there.
    const isBehind = (element: PageElement): boolean =>
      overlaps(boxOf(element.isRendered || !element.parent ? element : element.parent), near);
    const restless = restlessNodes()
      .filter((node) => !node.contains(sample.node))
      .map((node) => now({ node }, page))
      .filter((element) => !isBehind(element));
    // A script can't finish the transitions of a field's inner parts.
    const parts = sample.tag === 'input' ? ['::-webkit-slider-thumb', '::file-selector-button', '::placeholder'] : [];
    // A field that is hidden for the sake of a label drawn beside it is found by its parent.
    const anchor = isSeen || !sample.parent || !isVisible(now(sample.parent)) ? sample : sample.parent;
    await bringIntoView(anchor);
    this.stillness.set([
      ...[...restless, ...leftoversOver(anchor)].map((element) => overrideOn(element, ['opacity:0'])),
      ...uncovering(anchor, audit().readAnew()),
      ...parts.map((part) => overrideOn(sample, ['transition:none'], part)),
    ]);
    return { box: boxOf(now(anchor)), isUnmarked, scene: `${scrollX} ${scrollY}` };
  }

  async focusStop(index: number): Promise<Focusing> {
    const doubt = this.doubtAt(index);
    if (focused() !== doubt.sample) return (await giveFocus(doubt.sample)) ? 'given' : 'lost';
    doubt.takesFocusBack = true;
    return 'had-focus';
  }

  /**
   * For a stop that has not kept focus. A group that hands focus on to one of its items needs no indicator of its own,
   * and a stop that has gone away is counted by `countLostStops`.
   */
  needsIndicator(index: number): boolean {
    const { sample } = this.doubtAt(index);
    const receiver = focused();
    if (receiver && receiver !== sample && sample.contains(receiver)) return false;
    return sample.dom.isConnected && isShown(now(sample)) && !changingAround(sample);
  }

  noteChange(index: number, strongest: MeasuredContrast | null): void {
    const { stops, isSeen } = this.doubtAt(index);
    for (const stop of stops) stop.page.evidence.of('focusChange').set(stop, { strongest, isSeen });
  }

  /** Gives a stop focus again, and queues its text to be photographed. */
  async queueFocusedText(index: number): Promise<number> {
    const { stop, subjects } = this.doubtfulTexts[index] as DoubtfulText;
    return this.scenes.queue((await focusAndSettle(stop)) ? subjects : []);
  }

  /** The stops that went away before their indicator was judged, as those of a menu do when focus leaves it. */
  countLostStops(): number {
    const { page: atRest } = audit();
    const measured = atRest.evidence.of('focusChange');
    const unobserved = [...this.groupsByStop].filter(([, { isObserved }]) => !isObserved).map(([stop]) => stop);
    const unmeasured = this.queue.flatMap(({ stops }) => stops).filter((stop) => !measured.has(stop));
    const page = audit().readAnew();
    const isGone = (stop: PageElement): boolean => !stop.dom.isConnected || !isShown(now(stop, page));
    return [...unobserved, ...unmeasured].filter((stop) => isGone(stop) && !changingAround(stop)).length;
  }

  private doubtAt(index: number): Doubt {
    return this.queue[index] as Doubt;
  }
}

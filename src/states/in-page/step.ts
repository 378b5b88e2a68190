import { digest } from '../../audit/fingerprint.js';
import { compositeAround } from '../../page/composites.js';
import type { PageElement } from '../../page/element.js';
import { closestFact } from '../../page/facts.js';
import { takesTyping } from '../../page/fields.js';
import { submitsForm } from '../../page/operable.js';
import { focused } from '../../probes/shared/in-page/focusing.js';
import { encloses } from '../../probes/shared/in-page/model.js';
import type { Effect, Glance } from '../effect.js';
import { Difference } from './difference.js';
import { describeLayer, type FoundLayer, layerIn } from './layers.js';
import { labelOf } from './locators.js';
import { invalidFieldsIn, untoldMessagesIn } from './messages.js';
import { liveRegionAround, Stirring } from './stirring.js';
import { Subject } from './subject.js';
import {
  arrivalOf,
  isContent,
  isControl,
  lastingClassesOf,
  pathOf,
  type Sighting,
  type Survey,
  textOf,
} from './survey.js';

const WAITING = /^(loading|please wait|searching|saving|sending|読み込み)|^\S+ing(…|\.\.\.)$/i;
const MOST_NAMES = 8;

const tooltipAround = closestFact(({ role }) => role === 'tooltip');
const recordAround = closestFact(({ role }) => /^(grid|table|treegrid)$/.test(role ?? ''));

const isWaitingSign = (element: PageElement): boolean =>
  element.isAriaTrue('aria-busy') ||
  (element.role === 'progressbar' && !element.has('aria-valuenow')) ||
  /spinner|skeleton|loading/i.test(element.attribute('class') ?? '') ||
  WAITING.test(textOf(element));

/** What such a control shows is content that someone has asked for, whatever its words. */
const showsContentByName = (control: PageElement): boolean =>
  /^(tab|treeitem|row|option)$/.test(control.role ?? '') ||
  control.tag === 'summary' ||
  control.has('aria-expanded') ||
  /^(show|view|see|read|toggle|expand|open|about|what|why|how)\b|\b(more|details?|help|info\w*|history)\b|\?$/i.test(
    labelOf(control),
  );

/** The heading that a view has brought, if it is of one of the first two levels or the first on the page. */
function newHeadingOf({ shown, reworded, after }: Difference): string {
  const isHeading = ({ role }: PageElement): boolean => role === 'heading';
  const [first] = after.seen.filter(isHeading);
  const headings = [...shown, ...reworded].filter(isHeading).sort((one, other) => one.order - other.order);
  return headings.find((each) => each === first || /^h[12]$/.test(each.tag))?.name ?? '';
}

/** What a step has brought about. */
export interface Outcome {
  difference: Difference;
  layer: FoundLayer | undefined;
  /** What a rule might judge differently now, in the order of `Effect.arrivals`. */
  candidates: PageElement[];
  subject: PageElement | undefined;
  isRoute: boolean;
  since: number;
}

/** Watches one document through one step. */
export class StepWatch {
  readonly stirring: Stirring;
  private readonly before: Survey;
  private readonly subject: Subject | undefined;
  private readonly focusBefore = focused()?.node;
  private readonly invalidBefore: ReadonlySet<Element>;
  private readonly dialogsBefore: Element[];
  /** Where the click does the work, what the press has changed is only a look. */
  private classesWhenClicked: string | undefined;

  constructor(before: Survey, subject: PageElement | undefined, restless: Set<Node>) {
    this.before = before;
    this.subject = subject && new Subject(subject);
    this.invalidBefore = invalidFieldsIn(before);
    this.dialogsBefore = before.seen.filter(({ role }) => role?.endsWith('dialog')).map(({ node }) => node);
    this.stirring = new Stirring(restless);
    const noteClasses = (): void => {
      this.classesWhenClicked = subject && lastingClassesOf(subject);
    };
    addEventListener('click', noteClasses, { capture: true, once: true, signal: this.stirring.signal });
  }

  read(after: Survey, glance: Glance): { effect: Effect; outcome: Outcome } {
    const { before, stirring } = this;
    const difference = new Difference(before, after);
    const subject = this.subject?.presentIn(difference);
    const subjectEffect = this.subject?.effectIn(difference);
    const hasNewView = difference.shown.length + difference.reworded.length > 0;
    const isRoute = after.address !== before.address && hasNewView && subject?.role !== 'tab';
    const found = layerIn(difference, subject);
    const layer = isRoute && !found?.isModal ? undefined : found;

    const isOutside = (element: PageElement): boolean =>
      !tooltipAround(element) &&
      (subject?.role === 'treeitem' || !this.subject || !encloses(this.subject.element, element));
    const shown = layer?.role === 'tooltip' ? [] : difference.shown.filter(isOutside);
    const hasHidden = difference.hidden.some(isOutside);
    const hasLiveText = difference.shown.some((each) => textOf(each) !== '' && liveRegionAround(each.node));
    const isSpoken = stirring.hasSpoken || hasLiveText;
    const candidates = this.candidatesIn(difference, layer, subjectEffect?.hasToldChange === true);
    const hasLastingChange = difference.changed.some((sighting) => this.isLasting(sighting));
    const attempt = stirring.attempts.find((kind) => kind === 'navigation' || kind === 'submission');
    const opensSomething = subject !== undefined && showsContentByName(subject);
    const mayShowMessage = !isRoute && !opensSomething && (!layer || layer.role === 'panel');
    const circumstances = {
      subject,
      isSpoken: isSpoken || stirring.hasComplained || subjectEffect?.hasToldChange === true,
      maySubmit: subject !== undefined && (submitsForm(subject) || subject.role === 'button'),
      isTyping: subject !== undefined && takesTyping(subject),
      invalidBefore: this.invalidBefore,
    };
    const effect: Effect = {
      ...glance,
      arrivals: candidates.map(arrivalOf),
      hasStirred:
        stirring.hasMutated ||
        stirring.hasActivated ||
        stirring.attempts.length > 0 ||
        focused()?.node !== this.focusBefore,
      isEvident: shown.length > 0 || hasHidden || hasLastingChange || stirring.attempts.length > 0,
      hasShown: shown.length > 0,
      hasHidden,
      hasNews: hasNewView,
      showsControls: shown.some(isControl),
      isInRecords: shown.filter(recordAround).length * 2 > shown.length,
      hasNewValue: difference.changed.some((each) => takesTyping(each.element) && this.isLasting(each, false)),
      isLoading: [...difference.appeared, ...difference.reworded].some(isWaitingSign),
      contentKey: contentKeyOf(difference.shown),
      layer: layer && describeLayer(layer, difference, subject),
      hasClosedDialog: this.dialogsBefore.some((node) => !after.sees(node)),
      focus: focusIn(difference, subject),
      isSpoken,
      route: isRoute ? routeIn(difference) : undefined,
      attempt,
      subject: subjectEffect,
      notes: mayShowMessage && !attempt ? untoldMessagesIn(difference, circumstances) : [],
    };
    const elements = candidates.map(({ element }) => element);
    return { effect, outcome: { difference, layer, candidates: elements, subject, isRoute, since: stirring.since } };
  }

  /** Focus and the pointer recolour a control and send ripples through it, which is no effect of its own. */
  private isLasting({ element, markup, classes }: Sighting, countsClasses = true): boolean {
    const earlier = this.before.sightings.get(element.node);
    if (!earlier || tooltipAround(element) || element.node.contains(document.body)) return false;
    const isPressed = element.node === this.subject?.element.node && classes === this.classesWhenClicked;
    return earlier.markup !== markup || (countsClasses && earlier.classes !== classes && !isPressed);
  }

  private candidatesIn(difference: Difference, layer: FoundLayer | undefined, hasToldChange: boolean): Sighting[] {
    const touched = [focused()?.node, this.focusBefore, hasToldChange ? undefined : this.subject?.element.node];
    const isTouched = (element: PageElement): boolean =>
      element.node.matches(':hover') || touched.some((node) => node?.contains(element.node));
    const isToldSubject = ({ node }: PageElement): boolean =>
      hasToldChange && this.subject?.element.node.contains(node) === true;
    const isInOtherLayer = layer !== undefined || this.dialogsBefore.length > 0;
    const taken = new Set<PageElement>();
    const isCandidate = (sighting: Sighting): boolean => {
      const { element, isSeen, isExposed, markup } = sighting;
      const earlier = this.before.sightings.get(element.node);
      if (element.node.contains(document.body)) return false;
      // What has no box, such as an empty link or a hidden label, comes with what holds it.
      if (!isSeen) return !earlier?.isSeen && (earlier === undefined || taken.has(element.parent as PageElement));
      if (!earlier?.isSeen) return true;
      // What lies behind a modal is out of use.
      if (layer?.isModal || (isContent(element) && !isExposed && isInOtherLayer)) return false;
      return earlier.markup !== markup || isToldSubject(element) || !isTouched(element);
    };
    const changed = new Set(difference.changed);
    const candidates: Sighting[] = [];
    for (const sighting of difference.after.sightings.values()) {
      const comesWithParent = !sighting.isSeen && taken.has(sighting.element.parent as PageElement);
      if (!(changed.has(sighting) || comesWithParent) || !isCandidate(sighting)) continue;
      candidates.push(sighting);
      if (!this.before.sees(sighting.element.node)) taken.add(sighting.element);
    }
    return candidates;
  }
}

/** A calendar's days and a table's rows differ each time, so their names are left out. */
function contentKeyOf(shown: readonly PageElement[]): string {
  const paths = new Set(shown.map(pathOf));
  const controls = shown.filter((each) => isControl(each) && !recordAround(each)).slice(0, MOST_NAMES);
  const names = controls.map((each) => labelOf(each).replace(/\d+/g, ''));
  return digest(`${[...paths].sort()} ${names}`);
}

function focusIn({ after, isNew }: Difference, subject: PageElement | undefined): Effect['focus'] {
  const holder = focused();
  if (!holder?.isRendered) return 'lost';
  if (subject && encloses(subject, holder) && compositeAround(holder) === compositeAround(subject)) return 'subject';
  return isNew(holder) || (!after.sees(holder.node) && holder.parent && isNew(holder.parent)) ? 'shown' : 'elsewhere';
}

function routeIn(difference: Difference): Effect['route'] {
  const { before, after } = difference;
  const { address, title } = after;
  const isOtherView = address.replace(/\?.*/, '') !== before.address.replace(/\?.*/, '');
  return { address, title, keepsTitle: title === before.title, heading: isOtherView ? newHeadingOf(difference) : '' };
}

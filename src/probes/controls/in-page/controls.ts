import { groupBy } from '../../../audit/grouping.js';
import { pageAtRest } from '../../../browser/in-page/session.js';
import { isInConsentRequest } from '../../../page/consent.js';
import type { PageElement } from '../../../page/element.js';
import { closestFact } from '../../../page/facts.js';
import { isLinkElement, isNativelyFocusable } from '../../../page/focus.js';
import { hasHandler, hasHandlerNear, reachesHandler } from '../../../page/handlers.js';
import { isVisible } from '../../../page/layout/clipping.js';
import { focusAndSettle } from '../../shared/in-page/focusing.js';
import { now } from '../../shared/in-page/model.js';
import { bringIntoView } from '../../shared/in-page/scrolling.js';
import { waitForScripts } from '../../shared/in-page/waiting.js';
import { type Effects, REACTION_TIME } from './effects.js';

export type ActivationKey = 'Enter' | 'Space';

export interface Control {
  /** The keys that are meant to work it. */
  keys: ActivationKey[];
  /** A script, and not the browser, must make those keys work. */
  isCustom: boolean;
}

const KEYS_BY_ROLE: Record<string, ActivationKey[]> = {
  button: ['Enter', 'Space'],
  link: ['Enter'],
  checkbox: ['Space', 'Enter'],
  switch: ['Space', 'Enter'],
};
const PER_LOOK = 3;
const TELLING_ATTRIBUTES =
  'class aria-controls popovertarget commandfor data-target data-bs-target onclick onkeydown'.split(' ');

const formAround = closestFact(({ tag }) => tag === 'form');

export function isCustom(element: PageElement): boolean {
  if (isLinkElement(element)) return element.role === 'button' && staysOnPage(element);
  if (isNativelyFocusable(element)) return false;
  if (element.role && element.role in KEYS_BY_ROLE) return true;
  return hasHandler(element, 'click', 'press') && !element.explicitRole && element.tag !== 'dialog';
}

const staysOnPage = (link: PageElement): boolean => /^(#|javascript:|$)/.test(link.keyword('href'));

const saysItOpens = ({ attributeNames }: PageElement): boolean =>
  attributeNames.some((name) =>
    /^(aria-(expanded|haspopup|controls)|popovertarget|commandfor|data-(bs-)?toggle)$/.test(name),
  );

/** A button or a link that may reveal something, and that neither submits a form nor leads away. */
function mayOpenSomething(element: PageElement): boolean {
  if (element.tag === 'summary') return !element.parent?.has('open');
  if (isLinkElement(element)) return staysOnPage(element) && (saysItOpens(element) || hasHandler(element, 'click'));
  const type = element.tag === 'button' ? (element.dom as HTMLButtonElement).type : element.inputType;
  const isPlain = type === 'button' || (type === 'submit' && !formAround(element) && !element.has('form'));
  return isPlain && (saysItOpens(element) || reachesHandler(element, 'click'));
}

export const operableControls = (): PageElement[] =>
  pageAtRest().all.filter(
    (each) => each.isTabStop && !each.isDisabled && (isCustom(each) || mayOpenSomething(each)) && isVisible(each),
  );

const stateOf = (control: PageElement): string =>
  control.tag === 'summary'
    ? `${control.dom.parentElement?.hasAttribute('open')}`
    : `${control.dom.getAttribute('aria-expanded')} ${control.dom.getAttribute('aria-pressed')} ${control.dom.getAttribute('aria-checked')}`;

/** The controls that are to be operated, by their numbers. */
export class Controls {
  private readonly effects: Effects;
  private readonly statesAtRest = new Map<PageElement, string>();
  private planned: PageElement[] = [];

  constructor(effects: Effects) {
    this.effects = effects;
  }

  /** A few of each look, and each that names something of its own to open. */
  plan(): Control[] {
    const lookOf = (element: PageElement): string =>
      [
        element.tag,
        element.role,
        element.attributeNames,
        element.tag === 'summary' && element.id,
        TELLING_ATTRIBUTES.map((name) => element.attribute(name)),
        hasHandler(element, 'click') && !isLinkElement(element) && element.attribute('id'),
        hasHandlerNear(element, 'key'),
      ].join('|');
    const isLast = ({ name, attributeNames }: PageElement): boolean =>
      /\b(close|remove|delete|dismiss)\b/i.test(name) || attributeNames.some((each) => each.endsWith('dismiss'));
    // What takes things away goes last, so that it can't take away another control.
    const mayOperate = (element: PageElement): boolean => !isInConsentRequest(element);
    this.planned = groupBy(operableControls().filter(mayOperate), lookOf)
      .flatMap((alike) => alike.slice(0, PER_LOOK))
      .sort((first, second) => Number(isLast(first)) - Number(isLast(second)) || first.order - second.order);
    return this.planned.map((control) => ({
      isCustom: isCustom(control),
      keys: isCustom(control) ? (KEYS_BY_ROLE[control.role ?? ''] ?? ['Enter', 'Space']) : ['Enter'],
    }));
  }

  at(index: number): PageElement {
    return this.planned[index] as PageElement;
  }

  remember(index: number): void {
    this.statesAtRest.set(this.at(index), stateOf(this.at(index)));
  }

  describe(index: number): { order: number; name: string; tag: string } {
    const { order, hasName, name, tag } = this.at(index);
    return { order, name: hasName ? name : '', tag };
  }

  /** Gives a control focus, and starts to watch. False if it is gone or out of reach. */
  async standOn(index: number): Promise<boolean> {
    const control = this.at(index);
    if (!control.dom.isConnected || !isVisible(now(control))) return false;
    await bringIntoView(control);
    const hasFocus = await focusAndSettle(control);
    this.effects.watch();
    return hasFocus;
  }

  /** Does what a mouse does, without one: whatever lies over the control can't take the click instead. */
  async click(index: number): Promise<void> {
    const control = this.at(index);
    const send = (type: string): boolean =>
      control.dom.dispatchEvent(
        new PointerEvent(type, { bubbles: true, cancelable: true, composed: true, isPrimary: true }),
      );
    for (const type of ['pointerdown', 'mousedown', 'pointerup', 'mouseup']) send(type);
    // Where the click does the work, what the press changes is only a look.
    if (hasHandler(control, 'click') && reachesHandler(control, 'press')) {
      await waitForScripts(REACTION_TIME);
      this.effects.watch();
    }
    send('click');
  }

  noteKeys(index: number, works: ActivationKey[], ignored: ActivationKey[]): void {
    pageAtRest().evidence.of('ignoredKeys').set(this.at(index), { works, ignored });
  }

  /** Switches a toggle back. False if it has no state that has changed. */
  async reset(index: number): Promise<boolean> {
    const control = this.at(index);
    if (!control.dom.isConnected || stateOf(control) === this.statesAtRest.get(control)) return false;
    await this.click(index);
    await this.effects.settle();
    return true;
  }
}

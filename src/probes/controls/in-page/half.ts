import { pageAtRest } from '../../../browser/in-page/session.js';
import { compositeAround } from '../../../page/composites.js';
import type { PageElement } from '../../../page/element.js';
import type { Observations } from '../../../page/evidence.js';
import { hasHandler, reachesHandler } from '../../../page/handlers.js';
import { isVisible } from '../../../page/layout/clipping.js';
import { isCustomControl, mayAnswerClick, mayBeRouted, submitsForm } from '../../../page/operable.js';
import { moveFocus } from '../../shared/in-page/focusing.js';
import { Effects } from './effects.js';
import { Fields, listenedFields } from './fields.js';
import { secretFields, tryPasting } from './pasting.js';

const isNativeChoice = ({ inputType }: PageElement): boolean => inputType === 'checkbox' || inputType === 'radio';
const isOpenSummary = ({ tag, parent }: PageElement): boolean => tag === 'summary' && parent?.has('open') === true;
const isScriptedWidget = (element: PageElement): boolean =>
  compositeAround(element) !== null || /^(slider|spinbutton)$/.test(element.explicitRole ?? '');

export class ControlsHalf {
  static readonly probe = 'controls';
  readonly effects = new Effects();
  readonly fields = new Fields();
  readonly tryPasting = tryPasting;

  hearsKeys(): boolean {
    return pageAtRest().evidence.pageHandlers.has('key');
  }

  leaveFocus(): void {
    moveFocus(undefined);
    focus();
  }

  noteShortcuts(keys: string[]): void {
    const page = pageAtRest();
    if (page.all[0]) page.evidence.of('shortcuts').set(page.all[0], keys);
  }

  /** What operating this page might show, and how many of its controls may open something. */
  survey(): { kinds: (keyof Observations)[]; openers: number } {
    const page = pageAtRest();
    const stops = page.all.filter((each) => each.isTabStop && !each.isDisabled);
    const openers = stops.filter(
      (stop) => mayAnswerClick(stop) && !isNativeChoice(stop) && !isOpenSummary(stop) && isVisible(stop),
    );
    const buttons = openers.filter((each) => each.tag !== 'summary' && !mayBeRouted(each));
    const kinds: (keyof Observations)[] = [];
    if (buttons.some(isCustomControl)) kinds.push('ignoredKeys');
    if (buttons.length > 0) kinds.push('modal', 'untoldChange', 'lostFocus', 'staysOpen', 'silentStatus');
    if (openers.some(mayBeRouted)) kinds.push('route');
    if (stops.some(isScriptedWidget)) kinds.push('deadKey', 'missingKeys');
    if (stops.some((stop) => hasHandler(stop, 'hover', 'leave'))) kinds.push('hoverPopUp');
    if (stops.some((stop) => submitsForm(stop) && reachesHandler(stop, 'click', 'change'))) kinds.push('untoldError');
    if (page.withAttribute('draggable').some((each) => each.keyword('draggable') === 'true')) kinds.push('movesByDrag');
    if (secretFields().length > 0 && document.scripts.length > 0) kinds.push('refusesPaste');
    if (listenedFields().length > 0) kinds.push('changeEffect');
    if (this.hearsKeys()) kinds.push('shortcuts');
    return { kinds, openers: openers.length };
  }
}

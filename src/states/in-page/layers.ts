import type { PageElement } from '../../page/element.js';
import { closestFact } from '../../page/facts.js';
import { takesTyping } from '../../page/fields.js';
import { type Box, boxOf, hasArea, inset, overlaps } from '../../page/layout/box.js';
import { visibleLinesOf } from '../../page/layout/clipping.js';
import { isOutOfFlow } from '../../page/layout/position.js';
import { controlledBy } from '../../page/pop-ups.js';
import { referencesOf } from '../../page/references.js';
import { newModalOf } from '../../probes/shared/in-page/modals.js';
import { encloses } from '../../probes/shared/in-page/model.js';
import type { Layer } from '../effect.js';
import type { Difference } from './difference.js';
import { labelOf, locatorOf } from './locators.js';
import { isContent, isControl, textOf } from './survey.js';
import { rowsIn } from './widget-reader.js';

export interface FoundLayer {
  role: Layer['role'];
  isModal: boolean;
  /** The element with the role, or else the box that is positioned. */
  element: PageElement;
  /** The outermost positioned box that has come with it. */
  box: PageElement;
}

const CLOSING = /^(close|dismiss|cancel|[×✕x])( (dialog|modal|menu|window))?$/i;

const floatAround = closestFact(isOutOfFlow);

/** The outermost positioned box around an element that has only now appeared. */
function newFloatAround(element: PageElement, { isNew }: Difference): PageElement | undefined {
  let outermost: PageElement | undefined;
  for (let box = floatAround(element); box && isNew(box); box = box.parent && floatAround(box.parent)) outermost = box;
  return outermost;
}

const mayBeList = (box: PageElement): boolean =>
  rowsIn(box).length > 1 && !box.descendants.some(({ isFocusable }) => isFocusable);

/** What a step has opened over the page, if anything. */
export function layerIn(difference: Difference, subject: PageElement | undefined): FoundLayer | undefined {
  const { after, appeared, shown, isNew } = difference;
  const found = (role: Layer['role'], element: PageElement, isModal = false): FoundLayer => ({
    role,
    isModal,
    element,
    box: newFloatAround(element, difference) ?? element,
  });
  const withRole = (pattern: RegExp): PageElement[] => appeared.filter(({ role }) => pattern.test(role ?? ''));
  const controlled = subject ? controlledBy(subject) : [];
  const hasPoppedUp = (element: PageElement): boolean =>
    newFloatAround(element, difference) !== undefined ||
    (subject?.role !== 'tab' && controlled.includes(element)) ||
    subject?.keyword('aria-haspopup') === element.role;

  const [dialog] = withRole(/dialog$/);
  const [list] = withRole(/^(menu|listbox)$/).filter((each) => each.tag !== 'select' && hasPoppedUp(each));
  // A library may wrap a menu in a dialog, or lay a sheet under it to catch clicks.
  const isOnlyList = list && shown.every((each) => !isControl(each) || list.contains(each) || !each.isTabStop);
  if (list && (isOnlyList || !dialog)) return found(list.role as 'menu' | 'listbox', list);
  const modal = newModalOf(after.page, isNew);
  if (modal) return found('dialog', modal, true);
  if (dialog) return found('dialog', dialog);
  const [tooltip] = withRole(/^tooltip$/);
  if (tooltip) return found('tooltip', tooltip);

  // An icon or a badge may be positioned too, but holds no words or controls of its own.
  const isReadOrUsed = (element: PageElement): boolean => textOf(element).length > 1 || isControl(element);
  const boxes = shown.filter(isReadOrUsed).map((element) => newFloatAround(element, difference));
  const [box] = boxes;
  // A field's suggestions may also push the page down.
  const [below] = subject && takesTyping(subject) && !box ? appeared : [];
  if (below && shown.every((each) => below.contains(each)) && mayBeList(below)) return found('panel', below);
  if (!box || boxes.includes(undefined) || (subject && encloses(box, subject))) return undefined;
  const describes = subject && referencesOf(subject, 'aria-describedby').some((each) => box.contains(each));
  return found(describes ? 'tooltip' : 'panel', box);
}

/** Whether it lies over words, controls or pictures other than those of its own trigger. */
function coversContent({ box }: FoundLayer, difference: Difference, subject: PageElement | undefined): boolean {
  const cover = inset(boxOf(box), 2);
  const areasOf = (element: PageElement): Box[] =>
    isControl(element) || element.tag === 'img' ? [boxOf(element)] : visibleLinesOf(element);
  const isOther = (element: PageElement): boolean =>
    isContent(element) && !difference.isNew(element) && !element.contains(box) && !subject?.contains(element);
  return (
    hasArea(cover) &&
    difference.after.seen.some((each) => isOther(each) && areasOf(each).some((area) => overlaps(inset(area, 1), cover)))
  );
}

export function describeLayer(layer: FoundLayer, difference: Difference, subject: PageElement | undefined): Layer {
  const { role, isModal, element, box } = layer;
  const closer = box.descendants.find(
    (each) => each.role === 'button' && each.isRendered && CLOSING.test(labelOf(each)),
  );
  return {
    role,
    isModal,
    locator: locatorOf(element),
    text: labelOf(box),
    closer: closer && locatorOf(closer),
    mayBeList: mayBeList(box),
    coversContent: !isModal && coversContent(layer, difference, subject),
  };
}

import { placeOf } from '../../audit/place.js';
import { audit, pageAtRest } from '../../browser/in-page/session.js';
import type { PageElement } from '../../page/element.js';
import { hasHandler } from '../../page/handlers.js';
import { boxOf, overlaps, viewportOf } from '../../page/layout/box.js';
import { isVisible } from '../../page/layout/clipping.js';
import { mayBeDragged } from '../../page/operable.js';
import { leadingTextOf } from '../../page/text.js';
import { labelOf } from './locators.js';
import type { Point } from './pointing.js';
import { isControl, pathOf } from './survey.js';

const MOVING =
  /\b(move|up|down|left|right|reorder|sort|position|order|send to|column|status|earlier|later)\b|[↑↓←→▲▼]|移動/i;
const REMOVING = /\b(delete|remove|close)\b|^[×✕x]$/i;
const MOST_TARGETS = 3;

/** A handle stands for the item that holds it, which is the first box that has a like beside it. */
function itemOf(handle: PageElement): PageElement {
  if (handle.has('draggable')) return handle;
  for (let box: PageElement | null = handle; box?.parent; box = box.parent) {
    const { tag } = box;
    const isLike = (other: PageElement): boolean =>
      other !== box && other.tag === tag && [other, ...other.descendants].some(mayBeDragged);
    if (box.parent.childElements.some(isLike)) return box;
  }
  return handle;
}

export class Dragging {
  private path = '';

  /** The places in the window where the item may be dropped, and what there is besides dragging. */
  plan(handle: PageElement): { targets: Point[]; alternative: 'some' | 'maybe' | 'none' } {
    const page = pageAtRest();
    const item = itemOf(handle);
    this.path = pathOf(item);
    const isInView = (each: PageElement): boolean => isVisible(each) && overlaps(boxOf(each), viewportOf(page));
    const others = page.all.filter((each) => each !== item && pathOf(each) === this.path && isInView(each));
    const zones = page.all.filter((each) => hasHandler(each, 'drop') && !each.contains(item) && isInView(each));
    const elsewhere = others.find(({ parent }) => parent !== item.parent);
    const targets = [...new Set([elsewhere, zones[0], others[1], others[0]])].flatMap((each) => each ?? []);

    const controls = item.descendants.filter(
      (each) => isControl(each) && each !== handle && !REMOVING.test(labelOf(each)),
    );
    const mayMove = (control: PageElement): boolean => MOVING.test(labelOf(control));
    const isOtherControl = (each: PageElement): boolean =>
      isControl(each) && each.role !== 'link' && !mayBeDragged(each);
    const mayHaveWay =
      controls.length > 0 || page.all.some((each) => isOtherControl(each) && isVisible(each) && mayMove(each));
    return {
      targets: targets.slice(0, MOST_TARGETS).map((target) => {
        const { left, right, top, bottom } = boxOf(target);
        return { x: (left + right) / 2, y: Math.min(top + (bottom - top) * 0.75, innerHeight - 2) };
      }),
      alternative: controls.some(mayMove) ? 'some' : mayHaveWay ? 'maybe' : 'none',
    };
  }

  /** Which item is where. */
  order(): string {
    const items = audit()
      .readAnew()
      .all.filter((each) => pathOf(each) === this.path && each.isRendered);
    return items.map((item) => `${placeOf(item)} ${leadingTextOf(item, 40)}`).join();
  }
}

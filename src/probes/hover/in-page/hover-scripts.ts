import { groupBy } from '../../../audit/grouping.js';
import { audit, pageAtRest } from '../../../browser/in-page/session.js';
import { coverKeyOf } from '../../../page/colour/covers.js';
import type { PageElement } from '../../../page/element.js';
import { hasHandler } from '../../../page/handlers.js';
import { type Box, boxOf, heightOf, widthOf } from '../../../page/layout/box.js';
import { isVisible } from '../../../page/layout/clipping.js';
import { flatten, hasLettersOrDigits } from '../../../page/strings.js';
import { Changes } from '../../shared/in-page/changes.js';
import { now, partsOf, seenNodesOf, showsContent } from '../../shared/in-page/model.js';
import { bringIntoView } from '../../shared/in-page/scrolling.js';
import { waitForScripts } from '../../shared/in-page/waiting.js';
import { contentIn, tryWithFocus } from './hover-content.js';

// What a script shows when the pointer comes near. It takes a real pointer to find out.

const REACTION_TIME = 600;

function isWorthTrying(element: PageElement): boolean {
  if (
    !hasHandler(element, 'hover') ||
    !isVisible(element) ||
    element.tag.startsWith('svg:') ||
    element.tag === 'canvas'
  )
    return false;
  // A handler for focus beside the one for the pointer is how a well-made tooltip is built.
  if (element.isTabStop && hasHandler(element, 'focus')) return false;
  return widthOf(boxOf(element)) * heightOf(boxOf(element)) < (innerWidth * innerHeight) / 10;
}

export class HoverScripts {
  private groups: PageElement[][] = [];
  private seenAtRest = new Set<Element>();
  private changes: Changes | undefined;
  /** What the pointer has last brought into view. */
  private shown: PageElement | undefined;

  /** Gives how many groups of look-alikes there are to try. */
  plan(): number {
    const triggers = [...pageAtRest().evidence.of('handlers').keys()]
      .filter(audit().isUnexamined)
      .filter(isWorthTrying);
    this.groups = groupBy(
      triggers.sort((first, second) => first.order - second.order),
      (each) =>
        `${each.tag} ${each.attribute('class')} ${each.attributeNames} ${each.childElements.length} ${coverKeyOf(each)}`,
    );
    if (this.groups.length > 0) this.seenAtRest = seenNodesOf(pageAtRest());
    return this.groups.length;
  }

  async aim(group: number): Promise<Box> {
    const trigger = this.groups[group]?.[0] as PageElement;
    await bringIntoView(trigger);
    this.changes = new Changes();
    return boxOf(now(trigger));
  }

  /** True if the pointer has brought something into view. */
  async read(): Promise<boolean> {
    await waitForScripts(REACTION_TIME);
    this.shown = this.changes && this.newlyShown(this.changes.stop());
    return this.shown !== undefined;
  }

  /** To be called once the pointer has left again. */
  async tryFocus(group: number): Promise<void> {
    const trigger = this.groups[group]?.[0] as PageElement;
    const content = pageAtRest().elementOf((this.shown as PageElement).node);
    const words = content.order >= 0 && contentIn(content) ? undefined : flatten(content.dom.textContent.slice(0, 400));
    await waitForScripts(REACTION_TIME);
    const isOpen = (): boolean => content.dom.isConnected && showsContent(now(content));
    // What stays when the pointer has gone is not tied to it.
    if (isOpen()) return;
    const onFocus = new Changes();
    await tryWithFocus({
      alike: [{ trigger, content, words }],
      isShowing: () => isOpen() || this.newlyShown(onFocus.take()) !== undefined,
    });
    onFocus.stop();
  }

  /** The first element that a change has brought into view. */
  private newlyShown({ touched }: Changes): PageElement | undefined {
    const page = audit().readAnew();
    const candidates = [...touched].filter((node) => node.isConnected);
    const isNew = (part: PageElement): boolean => {
      const hasContent = hasLettersOrDigits(part.dom.textContent) || part.isFocusable;
      return hasContent && !this.seenAtRest.has(part.node) && showsContent(part);
    };
    for (const node of candidates) {
      const found = partsOf(page.elementOf(node), 40).find(isNew);
      if (found) return found;
    }
    return undefined;
  }
}

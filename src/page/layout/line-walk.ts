import { isText, type PageElement, type PageText } from '../element.js';
import { isInline, isOutOfFlow } from './position.js';

interface LineVisitor {
  onText(text: PageText, holder: PageElement): void;
  /** At a block or a line break. */
  onBreak(): void;
  /** Whether to go into an element that lies on the line. */
  enters(element: PageElement): boolean;
  /** Whether an element counts at all. */
  counts?(element: PageElement): boolean;
}

/** Goes through what flows in the lines of a block, in order. */
export function walkLines(block: PageElement, { onText, onBreak, enters, counts }: LineVisitor): void {
  const open = [{ holder: block, next: 0 }];
  for (let top = open.at(-1); top; top = open.at(-1)) {
    const child = top.holder.children[top.next++];
    if (!child) open.pop();
    else if (isText(child)) onText(child, top.holder);
    else if (child.isRendered && counts?.(child) !== false && !isOutOfFlow(child)) {
      if (child.tag === 'br' || !(isInline(child) || child.display.startsWith('inline'))) onBreak();
      else if (enters(child)) open.push({ holder: child, next: 0 });
    }
  }
}

import type { PageElement } from '../../../page/element.js';
import { isLinkElement } from '../../../page/focus.js';
import { flatten, hasLettersOrDigits } from '../../../page/strings.js';
import { focusAndSettle, moveFocus } from '../../shared/in-page/focusing.js';
import { partsOf } from '../../shared/in-page/model.js';
import { finishAnimations } from '../../shared/in-page/waiting.js';

/** Content that the pointer brings into view, at places that look alike. */
export interface Reveal {
  alike: { trigger: PageElement; content: PageElement; words?: string }[];
  /** Whether the first of them is in view now. */
  isShowing(): boolean;
}

/** A sign such as ¶ that links to its own heading is not a menu. */
function isPermalink(element: PageElement): boolean {
  const isFragment = isLinkElement(element) && element.attribute('href')?.startsWith('#');
  return (
    Boolean(isFragment) &&
    !hasLettersOrDigits(element.dom.textContent) &&
    element.parent !== null &&
    /^(h\d|dt|caption|p|div|span|figcaption|summary)$/.test(element.parent.tag) &&
    element.attribute('href') !== '#'
  );
}

export function contentIn(content: PageElement): { text: string; controls: PageElement[] } | undefined {
  const controls = [content, ...content.descendants].filter((part) => part.isFocusable && !isPermalink(part));
  const text = flatten(content.dom.textContent.slice(0, 400));
  return controls.length > 0 || hasLettersOrDigits(text) ? { text, controls } : undefined;
}

/** Sees whether focus on the trigger, around it or inside it does what the pointer does. */
export async function tryWithFocus({ alike, isShowing }: Reveal): Promise<void> {
  const { trigger, content } = alike[0] as Reveal['alike'][number];
  const stops = [...partsOf(trigger), ...partsOf(content)].filter((part) => part.isTabStop).slice(0, 3);
  for (let next = trigger.parent; next; next = next.parent) if (next.isTabStop) stops.push(next);
  let showsOnFocus = false;
  for (const stop of stops) {
    await focusAndSettle(stop);
    showsOnFocus ||= isShowing();
  }
  moveFocus(undefined);
  finishAnimations();
  for (const each of alike) {
    const shown = each.words ? { text: each.words, controls: [] } : contentIn(each.content);
    if (shown) each.trigger.page.evidence.of('hoverContent').set(each.trigger, { ...shown, showsOnFocus });
  }
}

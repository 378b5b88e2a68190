import { groupBy } from '../../../audit/grouping.js';
import { audit, pageAtRest } from '../../../browser/in-page/session.js';
import { controlAround } from '../../../page/accessibility-tree.js';
import { coverKeyOf } from '../../../page/colour/covers.js';
import { plainRatioOf } from '../../../page/colour/plain-contrast.js';
import { textHoldersOf } from '../../../page/colour/text-holders.js';
import type { PageElement } from '../../../page/element.js';
import { generatedTextOf, type Pseudo, pseudoStyleOf } from '../../../page/generated-content.js';
import { hasHandler } from '../../../page/handlers.js';
import { isVisible } from '../../../page/layout/clipping.js';
import type { Page } from '../../../page/page.js';
import { hasLettersOrDigits, splitValue } from '../../../page/strings.js';
import { hasOwnText } from '../../../page/text.js';
import { now, showsContent } from '../../shared/in-page/model.js';
import { isSeen, type RestingText, restingText, TextInState } from '../../shared/in-page/state-text.js';
import {
  inAnyState,
  keysByRules,
  matchedBy,
  pseudoElementOf,
  type StyleRule,
  styleRulesOf,
} from '../../shared/in-page/style-rules.js';
import type { TextScenes } from '../../shared/in-page/text-scenes.js';
import { finishAnimations } from '../../shared/in-page/waiting.js';
import { contentIn, type Reveal, tryWithFocus } from './hover-content.js';

const RECOLOURS = /(^| )(color|background(-color|-image)?|opacity|filter|fill|-webkit-text-fill-color|--[\w-]+):/;
const REVEALS =
  /(^| )(display|visibility|opacity|(max-)?(height|width)|left|right|top|transform|scale|clip(-path)?|content):/;
const HOVER = /(?<!\\|:not\():hover/;

interface Candidate {
  trigger: PageElement;
  content: PageElement;
  pseudo: string;
}

/** A forced state runs no handlers, so it may show only half of what the pointer would. */
const isRecolouredByScript = (holder: PageElement): boolean =>
  [holder, holder.parent, controlAround(holder)].some((each) => each && hasHandler(each, 'hover'));

function textGroups(page: Page, rules: StyleRule[]): PageElement[][] {
  const own = keysByRules(page, rules);
  if (own.size === 0) return [];
  const keys = new Map<PageElement, string>();
  for (const element of page.all) {
    const key = ((element.parent && keys.get(element.parent)) ?? '') + (own.get(element) ?? '');
    if (key) keys.set(element, key);
  }
  const holders = textHoldersOf(page)
    .filter(audit().isUnexamined)
    .filter(
      (holder) => keys.has(holder) && (holder.tag !== 'span' || hasOwnText(holder)) && !isRecolouredByScript(holder),
    );
  const lookOf = (holder: PageElement): string =>
    `${keys.get(holder)} ${holder.tag} ${holder.attribute('class')} ${holder.style.color} ${plainRatioOf(holder)} ${coverKeyOf(holder)}`;
  return groupBy(holders, lookOf).flatMap((alike) => {
    const first = alike.findIndex(isSeen);
    return first < 0 ? [] : [alike.slice(first)];
  });
}

/** The element that `:hover` applies to in a selector whose subject is known. */
function triggerOf(subject: PageElement, selector: string): PageElement | undefined {
  const steps = splitValue(selector, ' ');
  const hovered = inAnyState(steps.slice(0, steps.findLastIndex((step) => HOVER.test(step)) + 1).join(' '));
  const isSubject = HOVER.test(steps.at(-1) ?? '');
  if (isSubject) return subject;
  const isSibling = /^[+~]$/.test(steps[steps.findLastIndex((step) => HOVER.test(step)) + 1] ?? '');
  for (let next: PageElement | null = subject; next; next = next.parent) {
    const before = next.parent?.childElements.slice(0, next.parent.childElements.indexOf(next)).reverse() ?? [];
    const found = (isSibling ? before : next.parent ? [next.parent] : []).find(({ dom }) => dom.matches(hovered));
    if (found) return found;
  }
  return undefined;
}

/** The words of a pseudo-element that can be seen. */
function wordsOf(element: PageElement, pseudo: string): string {
  const style = pseudoStyleOf(element, pseudo as Pseudo);
  if (style?.visibility !== 'visible' || style.opacity === '0' || /^matrix\(0, /.test(style.transform)) return '';
  const { text } = generatedTextOf(element, pseudo as Pseudo, style);
  return hasLettersOrDigits(text) ? text : '';
}

const isShowing = ({ content, pseudo }: Candidate, page: Page): boolean =>
  pseudo ? wordsOf(now(content, page), pseudo) !== '' : showsContent(now(content, page));

function hiddenContentOf(rule: StyleRule, page: Page): Candidate[] {
  const pseudo = pseudoElementOf(rule.selector);
  if (pseudo ? !/^::(before|after)$/.test(pseudo) : HOVER.test(splitValue(rule.selector, ' ').at(-1) ?? '')) return [];
  return matchedBy(rule, page).flatMap((content) => {
    if (!pseudo && !contentIn(content)) return [];
    const trigger = triggerOf(content, rule.selector);
    return trigger &&
      audit().isUnexamined(trigger) &&
      isVisible(trigger) &&
      !isShowing({ trigger, content, pseudo }, page)
      ? { trigger, content, pseudo }
      : [];
  });
}

/** The elements over which the pointer may bring something into view, by the style rules alone. */
export function hoverTriggersIn(page: Page): PageElement[] {
  return styleRulesOf(page)
    .filter(({ selector, declarations }) => HOVER.test(selector) && REVEALS.test(declarations))
    .flatMap((rule) => hiddenContentOf(rule, page).map(({ trigger }) => trigger));
}

/** What style rules for `:hover` recolour or reveal. */
export class HoverStyles {
  private readonly scenes: TextScenes;
  private readonly hoveredText = new TextInState('hoveredText');
  private texts: RestingText[] = [];
  private candidates: Candidate[][] = [];
  private reveals: Reveal[] = [];

  constructor(scenes: TextScenes) {
    this.scenes = scenes;
  }

  /** Gives the elements to put in the hovered state, all at once: one of each look, with its ancestors. */
  plan(): Element[] {
    const page = pageAtRest();
    const rules = styleRulesOf(page).filter(({ selector }) => HOVER.test(selector));
    const recolouring = rules.filter(
      ({ declarations, selector }) => RECOLOURS.test(declarations) || pseudoElementOf(selector),
    );
    this.texts = textGroups(page, recolouring).flatMap((alike) => restingText(alike) ?? []);
    this.candidates = rules
      .filter(({ declarations }) => REVEALS.test(declarations))
      .flatMap((rule) =>
        groupBy(hiddenContentOf(rule, page), ({ trigger }) =>
          [trigger, ...trigger.childElements.slice(0, 3)]
            .map((each) => `${each.tag} ${each.attribute('class')} ${each.attributeNames}`)
            .join(),
        ),
      );

    const hovered = new Set<Element>();
    for (const element of [
      ...this.texts.map(({ alike }) => alike[0]),
      ...this.candidates.map((alike) => alike[0]?.trigger),
    ]) {
      for (let next = element ?? null; next && !hovered.has(next.node); next = next.parent) hovered.add(next.node);
    }
    return [...hovered];
  }

  /** Reads the page in the hovered state. Gives the number of texts that must be photographed in it. */
  read(): number {
    finishAnimations();
    const page = audit().readAnew();
    this.reveals = this.candidates.flatMap((alike): Reveal[] => {
      const first = alike[0] as Candidate;
      if (!isShowing(first, page)) return [];
      const words = first.pseudo && wordsOf(now(first.content, page), first.pseudo);
      const shown = alike.map(({ trigger, content }) => ({ trigger, content, words }));
      return [{ alike: shown, isShowing: () => isShowing(first, audit().readAnew()) }];
    });
    return this.scenes.queue(this.texts.flatMap((rest) => this.hoveredText.examine(rest, page) ?? []));
  }

  async tryFocus(): Promise<void> {
    finishAnimations();
    for (const reveal of this.reveals) await tryWithFocus(reveal);
  }
}

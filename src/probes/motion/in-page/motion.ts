import { animationsIn } from '../../../browser/in-page/animations.js';
import { treesOf } from '../../../browser/in-page/document-audit.js';
import type { PageElement } from '../../../page/element.js';
import type { Observations } from '../../../page/evidence.js';
import type { Page } from '../../../page/page.js';
import { matchedBy, styleRulesOf } from '../../shared/in-page/style-rules.js';
import type { Update } from './updates.js';

type Kind = Observations['motion']['kind'];

const MOVING =
  /^(transform|translate|rotate|scale|left|right|top|bottom|inset|margin|offset(Distance|Path)|textIndent)/;
const LONGEST_ALLOWED = 5000;

function kindOfAnimation(effect: KeyframeEffect): Kind | undefined {
  const { activeDuration, duration } = effect.getComputedTiming();
  if (Number(activeDuration) <= LONGEST_ALLOWED || !Number(duration)) return undefined;
  const frames = effect.getKeyframes();
  const varying = [...new Set(frames.flatMap(Object.keys))].filter(
    (name) => new Set(frames.map((frame) => frame[name])).size > 1,
  );
  if (varying.some((name) => MOVING.test(name))) return 'moves';
  const vanishes = frames.some(({ opacity = 1, visibility }) => Number(opacity) < 0.2 || visibility === 'hidden');
  return vanishes && Number(activeDuration) > Number(duration) ? 'blinks' : undefined;
}

/** Slides that take turns are one thing to pause, and so are the parts of a clock. */
function wholeOf(element: PageElement, all: ReadonlySet<PageElement>): PageElement {
  let whole = element;
  for (let next = element.parent; next && next.tag !== 'body'; next = next.parent) if (all.has(next)) whole = next;
  const { parent } = whole;
  const siblings = parent?.childElements.filter((each) => all.has(each)) ?? [];
  const takeTurns = siblings.length > 1 && siblings.length * 2 > (parent?.childElements.length ?? 0);
  return parent && takeTurns && !/^(body|main)$/.test(parent.tag) ? parent : whole;
}

export function noteMotion(page: Page, updates: ReadonlyMap<Element, Update>): void {
  const kinds = new Map<PageElement, Kind>();
  const changing = page.evidence.of('changing');
  const isSlide = (element: PageElement): boolean => {
    const siblings = element.parent?.childElements ?? [];
    return siblings.length > 1 && siblings.every(({ tag }) => tag === element.tag) && element.parent?.tag !== 'main';
  };
  for (const [node, { kinds: changed }] of updates) {
    const element = page.elementOf(node);
    page.evidence.of('changesByItself').set(element, true);
    for (let next = element.parent; next && changed.has('text'); next = next.parent) {
      if (!changing.has(next)) changing.set(next, 'content');
    }
    const isSwapped = changed.has('shown') && isSlide(element);
    changing.set(element, changed.has('colours') && !changed.has('text') && !isSwapped ? 'colours' : 'content');
    if (isSwapped) kinds.set(element.parent as PageElement, 'updates');
    else if (changed.has('shown')) kinds.set(element, 'blinks');
    else if (changed.has('text')) kinds.set(element, 'updates');
    else if (changed.has('place')) kinds.set(element, 'moves');
  }
  for (const { effect, playState } of animationsIn(treesOf(page))) {
    const kind = playState === 'running' && effect instanceof KeyframeEffect && kindOfAnimation(effect);
    // A pseudo-element that moves is nearly always an ornament, and its element stands still.
    if (kind && effect.target && !effect.pseudoElement) kinds.set(page.elementOf(effect.target), kind);
  }
  if (kinds.size === 0) return;

  const calming = styleRulesOf(page).filter(
    ({ media, declarations }) => media.includes('prefers-reduced-motion') && declarations.includes('animation'),
  );
  const calmed = new Set(calming.flatMap((rule) => matchedBy(rule, page)));
  const all = new Set(kinds.keys());
  for (const [element, kind] of kinds) {
    const yieldsToPreference = calmed.has(element) && !updates.has(element.node);
    page.evidence.of('motion').set(wholeOf(element, all), { kind, yieldsToPreference });
  }
}

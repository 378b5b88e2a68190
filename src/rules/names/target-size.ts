import { englishOf, msg } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { closestFact, pageFact } from '../../page/facts.js';
import { pseudoStyleOf } from '../../page/generated-content.js';
import { type Box, boxOf, encloses, heightOf, inset, overlaps, pixels, widthOf } from '../../page/layout/box.js';
import { clipsAround, seenThrough } from '../../page/layout/clipping.js';
import { floatingAround } from '../../page/layout/position.js';
import { runAround, touchesWords } from '../../page/layout/running-text.js';
import { popUpAround } from '../../page/pop-ups.js';
import { addRule, suggest } from '../fixes.js';
import { cantTell, defineRule, fail } from '../rule.js';
import { styleSelectorOf } from '../style-selector.js';
import { type PointerTarget, pointerTargetsOf, takesPointer } from './pointer-targets.js';

const LEAST_SIZE = 24;
const RADIUS = LEAST_SIZE / 2;
// Layout is in fractions of a pixel, and rounding must not fail a target that was drawn at 24.
const TOLERANCE = 0.1;

const isSmall = (box: Box): boolean => Math.min(widthOf(box), heightOf(box)) < LEAST_SIZE - TOLERANCE;
const isUndersized = (target: PointerTarget): boolean => target.boxes.every(isSmall);
const centreOf = (box: Box): [number, number] => [(box.left + box.right) / 2, (box.top + box.bottom) / 2];

/** The "user agent control" exception: a native control at the size that the browser gave it. */
function hasBrowserSize(control: PageElement): boolean {
  if (!/^(button|input|select|textarea)$/.test(control.tag) || control.style.appearance === 'none') return false;
  const box = boxOf(control);
  if (/^(checkbox|radio)$/.test(control.inputType)) return widthOf(box) === 13 && heightOf(box) === 13;
  if (control.inputType === 'range') return heightOf(box) === 16;
  return control.style.fontSize.startsWith('13.33') && heightOf(box) >= 19;
}

function destinationOf(element: PageElement): string | undefined {
  const href = element.tag === 'a' ? element.keyword('href') : '';
  return /^(#!?$|javascript:|$)/.test(href) ? undefined : (element.dom as HTMLAnchorElement).href;
}

/** The "equivalent" exception, as far as it can be known: a large enough link to the same place. */
const roomyDestinations = pageFact(
  (page) =>
    new Set(
      [...pointerTargetsOf(page).byElement.values()]
        .filter((target) => !isUndersized(target) && takesPointer(target))
        .map((target) => destinationOf(target.element)),
    ),
);

/** The "spacing" exception: a circle 24 pixels across, centred on the target, meets no other target or such circle. */
function crowds(target: PointerTarget, other: PointerTarget): boolean {
  const [x, y] = centreOf(target.bounds);
  const [otherX, otherY] = centreOf(other.bounds);
  if (isUndersized(other) && Math.hypot(x - otherX, y - otherY) < LEAST_SIZE - TOLERANCE) return true;
  return other.boxes.some(
    (box) =>
      Math.hypot(Math.max(box.left - x, 0, x - box.right), Math.max(box.top - y, 0, y - box.bottom)) <
      RADIUS - TOLERANCE,
  );
}

function isNeighbour(target: PointerTarget, other: PointerTarget): boolean {
  const [one, two] = [target.element, other.element];
  if (one.contains(two) || two.contains(one) || floatingAround(one) !== floatingAround(two)) return false;
  if (popUpAround(one) !== popUpAround(two)) return false;
  // Targets that lie on top of each other are in different layers, and styles do not say which one a pointer hits.
  const [x, y] = centreOf(target.bounds);
  if (other.boxes.some((box) => encloses(box, { left: x, right: x, top: y, bottom: y }, 0))) return false;
  const destination = destinationOf(one);
  if (destination && destination === destinationOf(two)) return false;
  return takesPointer(other) && staysBeside(one, two) && staysBeside(two, one);
}

const groupAround = closestFact(({ role }) => role === 'group');

/** The day, month and year of a date field are one field to the pointer: a click anywhere lets the whole date be typed. */
function isSegment(element: PageElement): boolean {
  if (element.role !== 'spinbutton' || element.tag === 'input') return false;
  return groupAround(element)?.descendants.some((other) => other !== element && other.role === 'spinbutton') ?? false;
}

/** What has scrolled out of its own pane only seems to lie beside a target outside that pane. */
function staysBeside(element: PageElement, other: PageElement): boolean {
  const box = boxOf(element);
  return overlaps(box, seenThrough(box, clipsAround(element), other));
}

export const targetSize = defineRule({
  id: 'target-size',
  summary: 'Targets are at least 24 by 24 pixels, or have room around them',
  why: 'People with a tremor, and anyone on a bus, hit the wrong one of two small targets that sit close together.',
  criteria: ['2.5.8'],
  techniques: ['C42'],
  needs: ['layout'],
  examples: {
    passed:
      '<style>a { display: block; line-height: 24px }</style><a href="/a">Arrivals</a><a href="/d">Departures</a>',
    failed:
      '<style>a { display: block; line-height: 16px }</style><a href="/a">Arrivals</a><a href="/d">Departures</a>',
  },

  targets: (page) => [...pointerTargetsOf(page).byElement.values()].filter(isUndersized).map(({ element }) => element),
  check(element) {
    const { byElement, index } = pointerTargetsOf(element.page);
    const target = byElement.get(element) as PointerTarget;
    // The "inline" exception: it is in a sentence, or the line height of other text holds it in.
    if (touchesWords(element)) return;
    const [x, y] = centreOf(target.bounds);
    const reach = inset({ left: x, right: x, top: y, bottom: y }, -LEAST_SIZE);
    const near = index.overlapping(reach).filter((other) => other !== target && crowds(target, other));
    if (near.length === 0 || runAround(element)?.prose.length || hasBrowserSize(element)) return;
    if (!near.some((other) => isNeighbour(target, other)) || !takesPointer(target)) return;
    const destination = destinationOf(element);
    if (destination && roomyDestinations(element.page).has(destination)) return;
    // A positioned pseudo-element is a common way to widen the area that takes the click.
    const isWidened = (['::before', '::after'] as const).some((pseudo) => {
      const style = pseudoStyleOf(element, pseudo);
      return style?.position === 'absolute' && Math.min(pixels(style.width), pixels(style.height)) >= LEAST_SIZE;
    });
    if (isWidened) return;

    const [width, height] = [widthOf(target.bounds), heightOf(target.bounds)].map((length) =>
      Math.floor(length + TOLERANCE),
    );
    const size = (width as number) >= LEAST_SIZE ? msg`${height} pixels high` : msg`${width} by ${height} pixels`;
    // A control is kept from the keyboard and from screen readers when another does the same.
    if ((!element.isExposed && !element.isTabStop) || isSegment(element)) {
      return cantTell(msg`This target is ${size}, and close to another. Does a larger control do the same?`, {
        pattern: englishOf(size),
      });
    }
    return fail(
      msg`This target is ${size}, and too close to another. Make it 24 by 24 pixels, or space them 24 pixels from centre to centre.`,
    );
  },
  fix(element) {
    const selector = styleSelectorOf(element);
    const larger = {
      ...(element.display === 'inline' && { display: 'inline-block' }),
      'min-width': '24px',
      'min-height': '24px',
    };
    const enlarge = suggest('Make the targets 24 by 24 pixels.', addRule({ element }, selector, larger));
    if (element.display !== 'inline') return enlarge;
    return [
      suggest(
        'Give the targets lines of 24 pixels.',
        addRule({ element }, selector, { 'line-height': 'max(24px, 1.2em)' }),
      ),
      enlarge,
    ];
  },
});

import { englishOf, type Message, msg } from '../../messages/message.js';
import { isPicture } from '../../page/colour/background.js';
import type { PageElement } from '../../page/element.js';
import { closestFact } from '../../page/facts.js';
import { hasLettersOrDigits } from '../../page/strings.js';
import { leadingTextOf, renderedTextOf, usesIconFont } from '../../page/text.js';
import { isAriaHidden, isShown } from '../../page/visibility.js';
import { quote } from '../phrases.js';
import { cantTell, defineRule, fail, judging } from '../rule.js';
import { hasStopControl, unknownButtonNear } from './stop-controls.js';

/** No larger than this, with no words, it is a spinner or an ornament. */
const ICON_SIZE = 100;

/** 2.2.2 lets pass what is essential, as a sign of progress is. */
const progressAround = closestFact(
  (element) =>
    element.role === 'progressbar' ||
    element.isAriaTrue('aria-busy') ||
    /spinner|loader|loading|skeleton|progress/i.test(
      element.tag === 'body' || element.tag === 'html' ? '' : (element.attribute('class') ?? ''),
    ),
);

const countdownAround = closestFact(
  (element) =>
    element.role === 'timer' || /countdown/i.test(`${element.attribute('class')} ${element.attribute('id')}`),
);

function sizeOf({ dom }: PageElement): number {
  // The box of something that turns keeps changing, and its laid-out size does not.
  const { offsetWidth = dom.clientWidth, offsetHeight = dom.clientHeight } = dom as HTMLElement;
  return Math.min(offsetWidth, offsetHeight) > 8 ? Math.max(offsetWidth, offsetHeight) : 0;
}

const DESCRIPTIONS = {
  moves: 'This moves by itself for over five seconds',
  blinks: 'This blinks by itself for over five seconds',
  updates: 'This updates by itself for over five seconds',
};

export const motionPausable = defineRule({
  id: 'motion-pausable',
  summary: 'Content that moves or updates for over five seconds can be paused',
  why: 'Movement keeps drawing the eye from the rest of the page, and text that is replaced is gone before a slow reader is done.',
  criteria: ['2.2.2'],
  techniques: ['G4', 'G186', 'F16'],
  act: ['efbfc7'],
  needs: ['motion'],
  examples: {
    passed:
      '<style>@keyframes drift { to { translate: 9em } }</style>\n<h1>News</h1><p style="animation: drift 2s 2">The ferry is late.</p>',
    failed:
      '<style>@keyframes drift { to { translate: 9em } }</style>\n<h1>News</h1><p style="animation: drift 2s infinite">The ferry is late.</p>',
  },

  ...judging('motion', (element, { kind, yieldsToPreference }) => {
    const { page } = element;
    if (!element.isRendered || (kind !== 'blinks' && !isShown(element)) || page.embedding?.isVisible === false) return;
    const words = leadingTextOf(element, 200);
    const hasWords = kind === 'updates' || (hasLettersOrDigits(words) && !usesIconFont(element) && sizeOf(element) > 0);
    if (progressAround(element) || /^loading\b/i.test(words) || hasStopControl(page)) return;
    if (!hasWords && sizeOf(element) <= ICON_SIZE) return;
    // The criterion is about what is shown beside other content.
    if (!page.embedding && renderedTextOf(page.document.body) === renderedTextOf(element.dom)) return;

    const found = DESCRIPTIONS[kind];
    const ask = (question: Message): ReturnType<typeof cantTell> =>
      cantTell(msg`${found}. ${question}`, { pattern: englishOf(question) });
    const button = unknownButtonNear(element);
    if (button) return ask(msg`Does ${quote(button.name)} pause, stop or hide it?`);
    if (page.embedding) return ask('Does the page around its frame have a way to pause it?');
    if (countdownAround(element)) return ask('Is that essential to what it does? If not, add a pause button.');
    if (yieldsToPreference)
      return ask('It heeds prefers-reduced-motion, which many people have not set. Can it be paused on the page too?');
    const hasPicture = [element, ...element.descendants].some((part) => isPicture(part) && part.hasName);
    if ((!hasWords && !hasPicture) || isAriaHidden(element))
      return ask('Does it distract from the page? If so, add a pause button.');
    return fail(msg`${found}, and nothing on the page pauses it. Add a pause button, or let it stop in time.`);
  }),
});

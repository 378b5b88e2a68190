import { msg } from '../../messages/message.js';
import { compositeAround } from '../../page/composites.js';
import type { PageElement } from '../../page/element.js';
import { pageFact } from '../../page/facts.js';
import { isLinkElement } from '../../page/focus.js';
import { hasHandler, hasHandlerNear, reachesHandler } from '../../page/handlers.js';
import { isVisible } from '../../page/layout/clipping.js';
import { flatten } from '../../page/strings.js';
import { quote } from '../phrases.js';
import { cantTell, defineRule, fail, judging } from '../rule.js';

const addressOf = (link: PageElement): string => (link.dom as HTMLAnchorElement).href;

const reachableAddresses = pageFact(
  (page) =>
    new Set(
      page
        .withTag('a')
        .filter((link) => link.isTabStop && isVisible(link) && link.attribute('href') !== '#')
        .map(addressOf),
    ),
);

/** A control that may open the same content when it is operated. */
function isToggle(stop: PageElement): boolean {
  if (
    stop.tag === 'summary' ||
    stop.inputType === 'checkbox' ||
    stop.has('popovertarget') ||
    hasHandler(stop, 'click', 'key')
  )
    return true;
  const saysSo = stop.attributeNames.some((name) =>
    /^(aria-(expanded|haspopup|controls)|data-(bs-)?toggle)$/.test(name),
  );
  return (saysSo || stop.role === 'button' || stop.role === 'menuitem') && reachesHandler(stop, 'click', 'key');
}

export const hoverContentReachable = defineRule({
  id: 'hover-content-reachable',
  summary: 'Menus and tooltips that open on hover open for the keyboard too',
  why: 'Someone with no mouse never sees them, and can’t reach the links inside.',
  criteria: ['2.1.1'],
  techniques: ['G202', 'F54'],
  needs: ['hover'],
  examples: {
    passed:
      '<style>li ul { display: none } li:is(:hover, :focus-within) ul { display: block }</style>\n' +
      '<ul><li><a href="/trips">Trips</a><ul><li><a href="/islands">Islands</a></ul></ul>',
    failed:
      '<style>li ul { display: none } li:hover ul { display: block }</style>\n' +
      '<ul><li><a href="/trips">Trips</a><ul><li><a href="/islands">Islands</a></ul></ul>',
  },

  ...judging('hoverContent', (trigger, { text, controls, showsOnFocus }) => {
    const stops = [trigger, ...trigger.descendants].filter((part) => part.isTabStop && !controls.includes(part));
    // A control that takes focus while it is out of sight is reported for that.
    if (showsOnFocus || stops.some(isToggle) || (controls.length > 0 && controls.every(({ isTabStop }) => isTabStop)))
      return;
    // The arrow keys of a menu open its submenus.
    if (compositeAround(trigger)?.role?.startsWith('menu') && hasHandlerNear(trigger, 'key')) return;
    const isElsewhere = (control: PageElement): boolean =>
      isLinkElement(control) && reachableAddresses(trigger.page).has(addressOf(control));
    if (controls.length > 0 && controls.every(isElsewhere)) return;
    // A control that Tab passes over is one of a roving group, or another rule's concern.
    if (stops.length === 0 && controls.length === 0 && trigger.isFocusable) return;

    const found = msg`${text ? quote(text) : 'A control'} appears when the pointer is over this, and not on focus`;
    const remedy =
      stops.length > 0
        ? 'Show it on :focus-within too, or add a button that opens it.'
        : 'Make this a button, and show it on focus too.';
    const isLabel =
      controls.length === 0 && stops.some(({ name }) => flatten(name).includes(text) && text.split(' ').length <= 3);
    if (isLabel) return cantTell(msg`${found}. Is the control clear without it?`, { pattern: 'label' });
    return fail(msg`${found}. ${remedy}`);
  }),
});

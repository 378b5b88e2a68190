import { luminance } from '../../page/colour/colour.js';
import { NON_TEXT_RATIO } from '../../page/colour/thresholds.js';
import type { PageElement } from '../../page/element.js';
import { isVisible } from '../../page/layout/clipping.js';
import { labelsOf } from '../../page/references.js';
import { addRule, type Fix, recolour, resetProperty, type StyleCause, safeFix, suggest } from '../fixes.js';
import { kindSelectorOf } from '../style-selector.js';
import { backdropColourOf } from './contrast-fixes.js';

/** The last two are Tailwind 3's `outline-none`, as it is written and as it is minified. */
const NO_OUTLINE = ['none', '0', '0px', '0 none', 'none 0', '2px solid transparent', '2px solid #0000'];

export const focusCauses = (element: PageElement): StyleCause[] =>
  ['outline', 'box-shadow'].map((property) => ({ element, state: 'focus', property }));

/** The browser's ring comes back if a rule took it away. Or else the page's own is made stronger, or a new one is drawn. */
export function focusFixes(element: PageElement): Fix[] {
  const focused = { element, state: 'focus' } as const;
  const background = backdropColourOf(element);
  const outline = `2px solid ${background && luminance(background) < 0.18 ? '#fff' : '#000'}`;
  const selector = `${kindSelectorOf(element)}:focus-visible`;

  const label = isVisible(element) ? undefined : labelsOf(element).find(isVisible);
  if (label) {
    const around = label.contains(element) ? `${kindSelectorOf(label)}:has(:focus-visible)` : `${selector} + label`;
    return [suggest('Outline the label while its field has focus.', addRule({ element: label }, around, { outline }))];
  }
  const foreground = element.page.evidence.of('focusChange').get(element)?.strongest?.foreground;
  return [
    safeFix('Let the browser draw its focus ring.', resetProperty(focused, 'outline', NO_OUTLINE)),
    ...(foreground && background
      ? [safeFix('', recolour(focused, 'outline-color', { foreground, background, needed: NON_TEXT_RATIO }))]
      : []),
    suggest('Draw an outline on focus.', addRule(focused, selector, { outline, 'outline-offset': '-2px' })),
  ];
}

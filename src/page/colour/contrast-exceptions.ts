import { controlRoles } from '../../standards/aria-roles.js';
import { controlAround } from '../accessibility-tree.js';
import type { PageElement } from '../element.js';
import { closestFact, inheritedFact, pageFact } from '../facts.js';
import { nameAndSourceOf } from '../name.js';
import { labelsOf, referencesOf } from '../references.js';
import { hasLettersOrDigits } from '../strings.js';
import { usesIconFont } from '../text.js';
import { isAriaHidden, isInert } from '../visibility.js';

// What criteria 1.4.3 and 1.4.6 leave out: inactive controls, decoration and logotypes.

const disabledControlsOf = pageFact((page) =>
  page.all.filter(
    (element) =>
      element.attributeNames.length > 0 &&
      (element.tag === 'input' ||
        element.has('disabled') ||
        element.has('aria-labelledby') ||
        element.has('aria-disabled') ||
        element.has('id')) &&
      element.isDisabled,
  ),
);

/** The labels of disabled controls, which are greyed out along with them. */
const disabledLabelsOf = pageFact(
  (page) =>
    new Set(
      disabledControlsOf(page).flatMap((control) => labelsOf(control).concat(referencesOf(control, 'aria-labelledby'))),
    ),
);

const disabledHintsOf = pageFact(
  (page) => new Set(disabledControlsOf(page).flatMap((control) => referencesOf(control, 'aria-describedby'))),
);
const disabledHintAround = closestFact((element) => disabledHintsOf(element.page).has(element));

/** "brand" alone, or after a word such as "text", is the name of a colour. */
const LOGO =
  /(^|[\s_-])(logo|logotype|wordmark|(navbar|sidebar|header|site|app)[_-]+brand|brand[_-]+(icon|link|mark|name|text))(\s|$)/i;

export const isInactive = inheritedFact<boolean>((element, ofParent = false) => {
  if (ofParent || element.isDisabled || disabledLabelsOf(element.page).has(element)) return true;
  return controlRoles.has(element.role ?? '') && element.style.pointerEvents === 'none';
});

export function isExempt(element: PageElement, text: string): boolean {
  if (!hasLettersOrDigits(text) || isInactive(element) || isInert(element) || usesIconFont(element)) return true;
  // A lone letter on a control that is named otherwise is an icon, as "X" is for closing.
  const control = text.length === 1 && !/\d/.test(text) ? controlAround(element) : null;
  return control !== null && nameAndSourceOf(control).from.startsWith('aria');
}

function isCalled(element: PageElement, pattern: RegExp): boolean {
  let next: PageElement | null = element;
  for (let level = 0; next && next.tag !== 'body' && level < 3; level++, next = next.parent) {
    if (pattern.test(`${next.attribute('class')} ${next.attribute('id')}`)) return true;
  }
  return false;
}

/** The question to ask of faint text that shows a sign of being exempt. */
export function possibleExemption(element: PageElement, ratio: number): string | undefined {
  if (ratio < 1.02) return 'Is it meant to be seen, or does it lie on an image that did not load?';
  if (ratio < 1.5 && isAriaHidden(element)) return 'Is it pure decoration?';
  if (isCalled(element, LOGO)) return 'Is it a logo? Those are exempt.';
  if (isCalled(element, /(^|[\s_-])disabled(\s|$)/i))
    return 'Is it part of a disabled control? If so, add aria-disabled="true".';
  if (disabledHintAround(element)) return 'It describes a disabled control. Is it of no use while that is disabled?';
  return undefined;
}

import type { PageElement } from '../page/element.js';
import { generatedTextOf, pseudoStyleOf } from '../page/generated-content.js';
import { rendersChildren } from '../page/visibility.js';
import { words } from '../standards/words.js';
import { formatGeneratedTextOf, formatNameOf, isHiddenInFormat } from './format-name.js';
import { formatRoleOf } from './format-role.js';
import { collapsed } from './nodes.js';
import { fallbackNameOf, fullRoleOf, heardRoleOf } from './roles.js';
import { statesOf } from './states.js';

/** One way to turn a page into a tree. */
export interface Dialect {
  /** Whether an element is left out with all that it holds, though it is rendered. */
  omits(element: PageElement): boolean;
  /** Whether the element itself and its own text may be in the tree. */
  includes(element: PageElement): boolean;
  /** Whether the text directly inside an included element counts. `parentRole` is that of the node that gets it. */
  takesText(element: PageElement, parentRole: string | undefined): boolean;
  roleOf(element: PageElement): string | undefined;
  nameOf(element: PageElement): string;
  statesOf(element: PageElement, role: string): Record<string, string>;
  generatedTextOf(element: PageElement, pseudo: '::before' | '::after'): string;
  /** Whether a text that only repeats its parent's name stays. */
  keepsRepeats?: boolean;
}

/** What a screen reader is given, by the page model. */
export const heard: Dialect = {
  omits: () => false,
  includes: (element) => element.isExposed,
  takesText: rendersChildren,
  roleOf: heardRoleOf,
  nameOf: (element) => collapsed(element.name || fallbackNameOf(element)),
  statesOf,
  generatedTextOf(element, pseudo) {
    const style = pseudoStyleOf(element, pseudo);
    if (style?.visibility !== 'visible') return '';
    const { text } = generatedTextOf(element, pseudo, style);
    return style.display === 'inline' ? text : ` ${text} `;
  },
};

/** The same, with the boxes that have no role to speak of. */
export const whole: Dialect = { ...heard, roleOf: fullRoleOf, keepsRepeats: true };

const fallbackHolders = words('audio iframe video');

function formatStatesOf(element: PageElement, role: string): Record<string, string> {
  const states = statesOf(element, role);
  // The tag's level wins over `aria-level`, and a fieldset disables its fields but not itself.
  if (states.level && /^h[1-6]$/.test(element.tag)) states.level = element.tag.slice(1);
  if (element.tag === 'fieldset' && states.disabled) states.disabled = String(element.isAriaTrue('aria-disabled'));
  return states;
}

/** What a snapshot writes: Playwright's tree, but for the differences that docs/snapshots.md lists. */
export const written: Dialect = {
  ...heard,
  takesText: (element) => rendersChildren(element) || fallbackHolders.has(element.tag),
  roleOf(element) {
    const role = /^i?frame$/.test(element.tag) ? 'iframe' : formatRoleOf(element);
    return role && role !== 'none' && role !== 'generic' ? role : undefined;
  },
  nameOf: formatNameOf,
  statesOf: formatStatesOf,
  generatedTextOf: formatGeneratedTextOf,
};

/** It takes layout. */
export function isHiddenFromPlaywright(element: PageElement): boolean {
  const needsNoBox = element.tag === 'option' || element.display === 'contents';
  return isHiddenInFormat(element) || (!needsNoBox && element.dom.checkVisibility?.() === false);
}

/** For an assertion that Playwright itself is to run, which can bear no difference. */
export const playwright: Dialect = {
  ...written,
  omits: isHiddenFromPlaywright,
  includes: () => true,
  takesText: (element, parentRole) => parentRole !== 'textbox' && written.takesText(element, parentRole),
  roleOf: (element) => (formatRoleOf(element) === 'generic' ? 'generic' : written.roleOf(element)),
};

import { words } from '../standards/words.js';
import type { PageElement } from './element.js';
import { closestFact } from './facts.js';

const compositeRoles = words('application combobox grid listbox menu menubar radiogroup tablist toolbar tree treegrid');

/** Arrow keys reach the items of these, and their own handlers stand in for those of the items. */
export const compositeAround = closestFact((element) => compositeRoles.has(element.role ?? ''));

/** An item of a menu or of a list of options. */
export const isListItem = ({ role }: PageElement): boolean => /^(menuitem\w*|option)$/.test(role ?? '');

import { type Message, msg } from '../../messages/message.js';
import type { KeyEffect, Mention } from '../../page/observations/in-use.js';
import { quote } from '../phrases.js';

const KEY_NAMES: Record<string, string> = {
  ArrowRight: 'Right Arrow',
  ArrowLeft: 'Left Arrow',
  ArrowUp: 'Up Arrow',
  ArrowDown: 'Down Arrow',
};

export const keyName = (key: string): string => KEY_NAMES[key] ?? key;

/** What people call a role, where that is not the role's own name. */
const ROLE_WORDS: Record<string, string> = {
  '': 'element',
  generic: 'element',
  menuitem: 'menu item',
  menuitemcheckbox: 'menu item',
  menuitemradio: 'menu item',
  treeitem: 'tree item',
  listitem: 'item',
  gridcell: 'cell',
  columnheader: 'column header',
  rowheader: 'row header',
  textbox: 'field',
  searchbox: 'search field',
  spinbutton: 'spin button',
  radio: 'radio button',
  radiogroup: 'radio group',
  tablist: 'tab list',
  menubar: 'menu bar',
};

/** An icon font puts private-use characters into a name. */
export const spokenPartOf = (name: string): string => name.replace(/[\ue000-\uf8ff]/g, '').trim();

/** Such as `the tab "Fares"`. */
export function mention({ role, name }: Mention): Message {
  const kind = ROLE_WORDS[role] ?? role;
  const words = spokenPartOf(name);
  return words ? msg`the ${kind} ${quote(words)}` : msg`the ${kind}`;
}

/** Words that follow "should". */
export const EXPECTATIONS: Record<KeyEffect, string> = {
  next: 'move to the next item',
  previous: 'move to the item before',
  first: 'move to the first item',
  last: 'move to the last item',
  below: 'move to the cell below',
  choose: 'choose it',
  activate: 'do what a click does',
  open: 'open it',
  enter: 'move into what has opened',
  increase: 'raise its value',
  decrease: 'lower its value',
  least: 'set its lowest value',
  most: 'set its highest value',
};

import type { PageElement } from '../../page/element.js';
import { leadingTextOf } from '../../page/text.js';

// The keys of a shortcut are shown beside a label, and nobody says them to work the control.

/** The names of keys that are also everyday words count only before a plus or a hyphen: "Option A" is a label. */
const MODIFIER =
  /(?:[⌘⌃⌥⇧⊞]|\b(?:ctrl|cmd|alt|shift|strg|umschalt)\b|\b(?:control|command|meta|opt|option|win|maj)(?=\s?[+-]))/
    .source;
const KEY = /(?:f\d\d?|enter|return|esc|escape|tab|space|del|delete|backspace|home|end|up|down|left|right|\S)/.source;
const COMBINATION = new RegExp(`(?:${MODIFIER}\\s?[+-]?\\s?){1,4}${KEY}(?![\\p{L}\\p{N}])`, 'giu');
/** One key, or a sequence such as "G then I". A digit is more likely a count. */
const LONE_KEYS = /^(?:f\d\d?|enter|esc|tab|space|del|[a-z](?: (?:then )?[a-z])?)$/i;

export const withoutKeyCombinations = (label: string): string => label.replace(COMBINATION, ' ');

/** Whether the markup says that a part of a control shows keys. */
export const isKeyHint = (part: PageElement): boolean =>
  part.tag === 'kbd' || /(^|[\s_-])(kbd|shortcut|hotkey|keycap|keybinding)s?($|[\s_-])/.test(part.keyword('class'));

/** Whether a part of a control holds nothing but the name of a key. */
export const mayBeKeyHint = (part: PageElement): boolean => LONE_KEYS.test(leadingTextOf(part, 20));

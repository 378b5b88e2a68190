import type { Change } from '../../source-file.js';
import type { Declaration, Token } from '../cascade/styles.js';
import type { DeclarationChange } from '../style-adapter.js';

// The two ways to write a change of a declaration in CSS: in its place, or in a later rule.

const SHORTHAND_WITH_COLOUR = /^(background|outline|border(-bottom|-block(-end)?)?)$/;

/** A token may be only the channels of a colour. This gives the colour that it stands for with a new text. */
export const wholeColourOf = ({ wrapper }: Token, text: string): string =>
  wrapper ? `${wrapper.name}(${text})` : text;

/** Its offsets are in the sheet's text. */
export function changeInSheet(declaration: Declaration, change: DeclarationChange): Change {
  const { sheet, start, end, property, value, valueStart } = declaration;
  const valueEnd = valueStart + value.length;
  switch (change.kind) {
    case 'colour':
      return { start: change.token.start, end: change.token.start + change.token.text.length, text: change.text };
    case 'value':
      return { start: valueStart, end: valueEnd, text: change.value };
    case 'property':
      return { start, end: start + property.length, text: change.property };
    case 'notImportant':
      return { start: valueEnd, end: sheet.text[end - 1] === ';' ? end - 1 : end, text: '' };
  }
}

/** The declarations by which a later rule makes the change. There are none if it can't. */
export function overridingLinesOf({ property, value, valueStart }: Declaration, change: DeclarationChange): string[] {
  switch (change.kind) {
    case 'colour': {
      const { token, text } = change;
      if (SHORTHAND_WITH_COLOUR.test(property)) return [`${property}-color: ${wholeColourOf(token, text)}`];
      const start = token.start - valueStart;
      return [`${property}: ${value.slice(0, start)}${text}${value.slice(start + token.text.length)}`];
    }
    case 'value':
      return [`${property}: ${change.value}`];
    case 'property':
      return [`${property}: auto`, `${change.property}: ${value}`];
    case 'notImportant':
      return [];
  }
}

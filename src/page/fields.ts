import { words } from '../standards/words.js';
import type { PageElement } from './element.js';
import { pixels } from './layout/box.js';
import { isInert } from './visibility.js';

const typedInputs = words('date datetime-local email month number password search tel text time url week');

export const takesTyping = ({ tag, inputType }: PageElement): boolean =>
  tag === 'textarea' || typedInputs.has(inputType);

/** Understanding 1.4.11: a control that its own text identifies needs no boundary. */
export const showsText = (field: PageElement): boolean =>
  takesTyping(field) && Boolean((field.dom as HTMLInputElement).value || field.keyword('placeholder'));

/** Whether its edge is what shows that a field is there, and the page and not the browser has drawn that. */
export function needsAnEdge(field: PageElement): boolean {
  const { style, inputType, dom } = field;
  if (field.isDisabled || field.has('readonly') || isInert(field)) return false;
  if (inputType === 'checkbox' || inputType === 'radio')
    return style.appearance === 'none' && !dom.matches(':checked, :indeterminate');
  // An arrow shows that a list is there.
  if (field.tag === 'select')
    return style.appearance === 'none' && style.backgroundImage === 'none' && pixels(style.borderTopWidth) > 0;
  const isBrowsers = style.appearance === 'auto' && /^rgb\((118, 118, 118|133, 133, 133)\)$/.test(style.borderColor);
  return takesTyping(field) && !isBrowsers;
}

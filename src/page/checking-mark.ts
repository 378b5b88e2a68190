/**
 * Set on the window of a page that Curbcut has opened in order to check it. The overlay stays off there, as its marks
 * would be in the screenshots and its panel would be explored like a part of the app.
 */
export const IS_BEING_CHECKED = Symbol.for('curbcut.isBeingChecked');

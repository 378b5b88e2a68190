// The bookmarklet that puts the debug style sheet on a page, and takes it off again.
// The code that writes the sheet is far shorter than the sheet, and Firefox limits the length of a bookmark.
import { debugSheet } from './debug-sheet.js';

const globals = globalThis as { curbcutDebugSheet?: CSSStyleSheet };
const previous = globals.curbcutDebugSheet;
// No content security policy blocks a constructed sheet.
const sheet = previous ? undefined : new CSSStyleSheet();
sheet?.replaceSync(debugSheet());
document.adoptedStyleSheets = document.adoptedStyleSheets.filter((each) => each !== previous).concat(sheet ?? []);
globals.curbcutDebugSheet = sheet;

// The bookmarklet that puts the debug style sheet on a page, and takes it off again. The build gives it the sheet.
declare const DEBUG_SHEET: string;

const globals = globalThis as { curbcutDebugSheet?: CSSStyleSheet };
const previous = globals.curbcutDebugSheet;
// No content security policy blocks a constructed sheet.
const sheet = previous ? undefined : new CSSStyleSheet();
sheet?.replaceSync(DEBUG_SHEET);
document.adoptedStyleSheets = document.adoptedStyleSheets.filter((each) => each !== previous).concat(sheet ?? []);
globals.curbcutDebugSheet = sheet;

export {};

// All that the driver and the probes call in a frame's isolated world. Arguments and results are plain data.
export * from '../../browser/in-page/driver.js';
export { countHeldMessages, lowerGuard, noteAttempt, raiseGuard } from '../../browser/in-page/guard/page-guard.js';
export { drawPortrait } from '../images/in-page/portrait.js';
export { readDestination } from '../links/in-page/comparisons.js';
export { hasFocusInPopUp } from '../shared/in-page/pop-ups.js';
export { isRestless, selfChangingSelectors } from '../shared/in-page/restless.js';
export { pointerPlace, resetTabStart, scrollInstantly } from '../shared/in-page/restoring.js';
export { showInFrame, viewportBox } from '../shared/in-page/scrolling.js';
export { receiveOutlines, takeNewOutlines } from '../shared/in-page/sheet-outlines.js';
export { copySheets, sheetAddresses, unreadableSheets } from '../shared/in-page/style-rules.js';
export { settleAfterResize, waitForScripts, waitUntilDrawn } from '../shared/in-page/waiting.js';
export { markFinding, unmark } from './marks.js';
export * from './probing.js';
export { describeUnexamined } from './unexamined.js';

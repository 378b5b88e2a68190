// All that the driver and the probes call in a frame's isolated world. Arguments and results are plain data.
export * from '../../browser/in-page/driver.js';
export { countHeldMessages, lowerGuard, noteAttempt, raiseGuard } from '../../browser/in-page/guard/page-guard.js';
export {
  clickControl,
  noteKeys,
  planControls,
  rememberControl,
  resetControl,
  standOnControl,
} from '../controls/in-page/controls.js';
export { readEffect, watchForEffect } from '../controls/in-page/effects.js';
export {
  hearsKeys,
  leaveFocus,
  noteShortcuts,
  planFields,
  surveyUntried,
  tryField,
} from '../controls/in-page/fields.js';
export { aimPointer, planPointer, readPointer, tryPointerWithFocus } from '../hover/in-page/hover-scripts.js';
export { planHover, readHovered, tryHoverStylesWithFocus } from '../hover/in-page/hover-styles.js';
export { drawPortrait } from '../images/in-page/portrait.js';
export * from '../images/in-page/probe.js';
export { findCovers, readCover, rehearseWalk, standBefore } from '../keyboard/in-page/covered-focus.js';
export { confirmFocusEffects } from '../keyboard/in-page/focus-effects.js';
export {
  aimAtStop,
  countFocusDoubts,
  focusStop,
  noteFocusChange,
  queueFocusedText,
} from '../keyboard/in-page/focus-looks.js';
export { tryHiddenStops } from '../keyboard/in-page/hidden-stops.js';
export { beginRound, describeLoop, enterLoop, leaveLoop, readRound, standOnMember } from '../keyboard/in-page/loops.js';
export { expectIdleTab, listenToWalk, planPresses, unvisitedStops } from '../keyboard/in-page/walk.js';
export * from '../links/in-page/probe.js';
export { noteListeners } from '../listeners/in-page/probe.js';
export * from '../media/in-page/autoplay.js';
export { aimAtField, noteFieldEdge, queueFields } from '../pixels/in-page/field-edges.js';
export { readIconFiles } from '../pixels/in-page/icon-files.js';
export { findTextThatScrollingChanges } from '../pixels/in-page/scrolled-text.js';
export { queueWantedText } from '../pixels/in-page/wanted-text.js';
export {
  closeModal,
  findOpenModal,
  noteEscape,
  noteModalFocus,
  prepareWalkOfPage,
  readModalEdge,
  standAtModalEdge,
} from '../shared/in-page/modals.js';
export { hasFocusInPopUp } from '../shared/in-page/pop-ups.js';
export { isRestless } from '../shared/in-page/restless.js';
export {
  pointerPlace,
  rememberState,
  resetTabStart,
  restoreState,
  scrollInstantly,
} from '../shared/in-page/restoring.js';
export { showInFrame, viewportBox } from '../shared/in-page/scrolling.js';
export { copySheets, unreadableSheets } from '../shared/in-page/style-rules.js';
export { aimAtText, clearScene, composeScene, concludeText, inkScene } from '../shared/in-page/text-scenes.js';
export { waitForScripts, waitUntilDrawn } from '../shared/in-page/waiting.js';
export { dependsOnOrientation, noteOrientationLocks, readPortrait } from '../viewport/in-page/orientation.js';
export {
  noteCutsAtReflow,
  noteCutsAtZoom,
  noteCutsBySpacing,
  noteGrowth,
  settleAfterResize,
  surveyText,
} from '../viewport/in-page/probe.js';
export { noteOverflow } from '../viewport/in-page/reflow.js';
export { judgeEvidence, noteDialogSetAside, prepareEvidence } from './judging.js';
export { markFinding, unmark } from './marks.js';
export { auditRevealed, isModalInWay, readRevealed, rememberWhatIsSeen } from './revealed.js';
export { describeUnexamined } from './unexamined.js';

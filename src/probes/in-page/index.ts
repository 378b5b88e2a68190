// All that the driver and the probes call in a frame's isolated world. Arguments and results are plain data.
export * from '../../browser/in-page/driver.js';
export { clickControl, noteKeys, planControls, rememberControl, resetControl, standOnControl } from './controls.js';
export { findCovers, readCover, rehearseWalk, standBefore } from './covered-focus.js';
export { readEffect, watchForEffect } from './effects.js';
export { aimAtField, noteFieldEdge, queueFields } from './field-edges.js';
export { confirmFocusEffects } from './focus-effects.js';
export { aimAtStop, countFocusDoubts, focusStop, noteFocusChange, queueFocusedText } from './focus-looks.js';
export { countHeldMessages, lowerGuard, noteAttempt, raiseGuard } from './guard.js';
export { tryHiddenStops } from './hidden-stops.js';
export { aimPointer, planPointer, readPointer, tryPointerWithFocus } from './hover-scripts.js';
export { planHover, readHovered, tryHoverStylesWithFocus } from './hover-styles.js';
export { readIconFiles } from './icon-files.js';
export * from './images.js';
export { hearsKeys, leaveFocus, noteShortcuts, planFields, surveyUntried, tryField } from './inputs.js';
export { judgeEvidence, noteDialogSetAside, prepareEvidence } from './judging.js';
export * from './links.js';
export { noteListeners } from './listeners.js';
export { beginRound, describeLoop, enterLoop, leaveLoop, readRound, standOnMember } from './loops.js';
export { markFinding, unmark } from './marks.js';
export * from './media.js';
export {
  closeModal,
  findOpenModal,
  noteEscape,
  noteModalFocus,
  prepareWalkOfPage,
  readModalEdge,
  standAtModalEdge,
} from './modals.js';
export { dependsOnOrientation, noteOrientationLocks, readPortrait } from './orientation.js';
export { hasFocusInPopUp } from './pop-ups.js';
export { drawPortrait } from './portrait.js';
export { noteOverflow } from './reflow.js';
export { isRestless } from './restless.js';
export { pointerPlace, rememberState, resetTabStart, restoreState, scrollInstantly } from './restoring.js';
export { auditRevealed, isModalInWay, readRevealed, rememberWhatIsSeen } from './revealed.js';
export { findTextThatScrollingChanges } from './scrolled-text.js';
export { showInFrame, viewportBox } from './scrolling.js';
export { copySheets, unreadableSheets } from './style-rules.js';
export { aimAtText, clearScene, composeScene, concludeText, inkScene } from './text-scenes.js';
export { describeUnexamined } from './unexamined.js';
export {
  noteCutsAtReflow,
  noteCutsAtZoom,
  noteCutsBySpacing,
  noteGrowth,
  settleAfterResize,
  surveyText,
} from './viewport.js';
export { waitForScripts, waitUntilDrawn } from './waiting.js';
export { expectIdleTab, listenToWalk, planPresses, unvisitedStops } from './walk.js';
export { queueWantedText } from './wanted-text.js';

// Chromium heeds only the last `--disable-features`, so ours must repeat those that Playwright turns off.
const offInPlaywright = [
  'AimEnabled',
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
  'SuppressFullscreenFromUnfocusedView',
  'TcpPortRandomizationWin',
  'ThirdPartyStoragePartitioning',
  'msEdgeUpdateLaunchServicesPreferredVersion',
  'msForceBrowserSignIn',
];

/** Each window loads parts of its toolbar as pages of their own, though no one will see them. */
const toolbarPages = [
  'InitialWebUI',
  'PreloadTopChromeWebUI',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxFullPopup',
  'WebUIOmniboxPopup',
  'WebUIReloadButton',
];

/** It builds a new frame for each document, which slows a tab that goes from page to page. */
const FRAME_PER_DOCUMENT = 'RenderDocument';

/** It tells Google of each form that it sees, even with background networking off. */
const FORM_LOOK_UP = 'AutofillServerCommunication';

export const withoutWindowFlag = `--disable-features=${[...offInPlaywright, ...toolbarPages, FRAME_PER_DOCUMENT, FORM_LOOK_UP]}`;

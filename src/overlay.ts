export { type OverlayOptions, showOverlay } from './overlay/show-overlay.js';

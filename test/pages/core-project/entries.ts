export { audit, defineConfig, definePlugin } from 'curbcut-core';
export { showOverlay } from 'curbcut-core/overlay';
export { AccessibilityChecker } from 'curbcut-core/react';
export { curbcut } from 'curbcut-core/vitest/plugin';

export { audit, defineConfig } from 'curbcut';
export { check } from 'curbcut/node';
export { showOverlay } from 'curbcut/overlay';
export { checkPage } from 'curbcut/playwright';
export { AccessibilityChecker } from 'curbcut/react';
export { RuleTester } from 'curbcut/testing';

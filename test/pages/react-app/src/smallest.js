import { AccessibilityChecker } from 'curbcut/react';

globalThis.Checker = AccessibilityChecker;

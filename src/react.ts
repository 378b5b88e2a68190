'use client';
import type { ComponentType, ReactNode } from 'react';
import { Checker } from './react/checker.js';
import type { AccessibilityCheckerProps } from './react/props.js';

export type { AccessibilityCheckerProps, CheckerFinding } from './react/props.js';

/** Marks and logs the barriers in what its children render. In production it renders them and does nothing else. */
export const AccessibilityChecker: ComponentType<AccessibilityCheckerProps> =
  process.env.NODE_ENV === 'production' ? (props): ReactNode => props.children : Checker;

export default AccessibilityChecker;

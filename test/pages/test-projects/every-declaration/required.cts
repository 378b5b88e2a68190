import Checker, { AccessibilityChecker, type CheckerFinding } from 'curbcut/react';
import { createElement } from 'react';

const onFindings = (findings: CheckerFinding[]) => findings.map(({ rule }) => rule);
createElement(Checker, { onFindings });
// @ts-expect-error There is no such highlight.
createElement(AccessibilityChecker, { highlight: 'blink' });

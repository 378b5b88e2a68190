import type { ReactNode } from 'react';
import type { Finding } from '../audit/finding.js';
import type { RuleSelection } from '../audit/selection.js';

export interface CheckerFinding extends Finding {
  element: Element;
  /** The component whose JSX made the element. */
  component?: string;
}

export interface AccessibilityCheckerProps extends RuleSelection {
  children?: ReactNode;
  /** `overlay`, the default, marks offenders in a layer above the page. `wrap` puts a span around those that it can. */
  highlight?: 'overlay' | 'wrap' | 'none';
  /** Whether a button in the corner lists the findings. True by default. */
  panel?: boolean;
  /** Whether findings go to the console. True by default. */
  log?: boolean;
  /** Called with all of this checker's findings after the first audit, and whenever they change. */
  onFindings?(findings: CheckerFinding[]): void;
}

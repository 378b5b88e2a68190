import { cssChecks } from '../src/css/checks.js';
import { builtInRules } from '../src/rules/index.js';
import { runsInAnyBrowser } from '../src/rules/rule.js';
import type { Draft } from './draft.js';

export type MarkStyle = 'overlay' | 'sheet' | 'none';

/** A barrier to try, from the example of a rule or of a style sheet's check. */
export interface Demo extends Draft {
  id: string;
  title: string;
  marks: MarkStyle;
  rule?: string;
}

const css = 'body {\n  margin: 32px;\n  font: 16px/1.5 system-ui, sans-serif;\n}\n';

/** No probe can run in the playground's frame, and its sandbox hides what a frame inside it holds. */
const inPageRules = builtInRules.filter((rule) => runsInAnyBrowser(rule) && rule.id !== 'frame-reachable');

export const ruleDemos: Demo[] = inPageRules.map(({ id, summary, examples }) => ({
  id,
  title: summary,
  html: `${examples.failed ?? examples.cantTell}\n`,
  css,
  marks: 'overlay',
  rule: id,
}));

export const codeDemos: Demo[] = cssChecks.map(({ code, message, offender }) => ({
  id: code,
  title: `${code} ${message.split('. ')[0]}`,
  html: `${offender}\n`,
  css,
  marks: 'sheet',
}));

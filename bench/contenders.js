import { readFileSync } from 'node:fs';

const script = (path) => readFileSync(path, 'utf8');

/** Each checker's script, and the expression that audits a page with it. */
export const contenders = {
  Curbcut: { script: script('dist/curbcut.iife.js'), run: 'curbcut.audit(document)' },
  'axe-core': {
    script: script('node_modules/axe-core/axe.min.js'),
    run: `axe.run(document, { runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'] })`,
  },
  AccessLint: {
    script: script('node_modules/@accesslint/core/dist/index.iife.js'),
    run: 'AccessLint.runAudit(document)',
  },
  floor: {
    script: '',
    run: `document.querySelectorAll('*').forEach((each) => getComputedStyle(each).color + each.getBoundingClientRect().top)`,
  },
};

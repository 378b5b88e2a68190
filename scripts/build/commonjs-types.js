import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './options.js';

const entries = {
  jest: { types: ['AccessibleOptions', 'CurbcutMatchers', 'MatcherDefaults'], values: ['configure'] },
  react: {
    types: ['AccessibilityCheckerProps', 'CheckerFinding'],
    values: ['AccessibilityChecker'],
    byDefault: 'AccessibilityChecker',
  },
};

/** The declarations are those of ES modules, so each entry that can be required gets a file that refers to them. */
export function writeCommonJsTypes() {
  for (const [name, { types, values, byDefault }] of Object.entries(entries)) {
    const from = `'./${name}.js' with { 'resolution-mode': 'import' }`;
    const lines = [
      `import type * as entry from ${from};`,
      `export type { ${types.join(', ')} } from ${from};`,
      ...values.map((value) => `export declare const ${value}: typeof entry.${value};`),
      ...(byDefault ? [`export default ${byDefault};`] : []),
    ];
    writeFileSync(join(root, `dist/types/${name}.d.cts`), `${lines.join('\n')}\n`);
  }
}

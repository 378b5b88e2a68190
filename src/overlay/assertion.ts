import type { PageElement } from '../page/element.js';
import { ariaTreeOf } from '../snapshot/aria-tree.js';
import { playwright } from '../snapshot/dialects.js';
import { yamlOf } from '../snapshot/yaml.js';
import { locatorOf, withVisibleIcons } from './locator.js';
import { MOST_NODES } from './tree-view.js';

/** A line for Playwright Test. There is none for an empty tree, as an empty template asserts nothing. */
export function assertionFor(element: PageElement, overlay: ShadowRoot): string | undefined {
  const { nodes } = ariaTreeOf(element, { most: MOST_NODES, dialect: playwright });
  if (nodes.length === 0 || !element.isExposed) return undefined;
  const template = yamlOf(nodes)
    .replace(/\\|`|\$(?=\{)/g, '\\$&')
    .replace(/^/gm, '  ');
  return `await expect(${locatorOf(element, overlay)}).toMatchAriaSnapshot(\`\n${withVisibleIcons(template)}\n\`);`;
}

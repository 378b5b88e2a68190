import { componentsAdapter } from './components/adapter.js';
import { htmlAdapter } from './html/adapter.js';
import { jsxAdapter } from './jsx/adapter.js';
import { nextTitleAdapter } from './jsx/next-title.js';
import type { SourceAdapter } from './source-adapter.js';
import { templatesAdapter } from './templates/adapter.js';

/** Each is asked about the elements that those before it have not found in a local file. */
export const sourceAdapters: readonly SourceAdapter[] = [
  htmlAdapter,
  jsxAdapter,
  nextTitleAdapter,
  componentsAdapter,
  templatesAdapter,
];

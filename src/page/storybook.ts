import { matches, selectAll } from './dom.js';
import type { PageElement } from './element.js';

/** What Storybook and its own addons put in the body of a story's document, besides the story's root. */
const OWN_MARKUP = '.sb-wrapper, #storybook-docs, #storybook-highlights-root, #storybook-a11y-vision-filters';
const MANAGER = 'link[href$="sb-manager/runtime.js"], #storybook-preview-iframe';
const PREVIEW = 'body:has(> .sb-errordisplay) > #storybook-root';

/** Whether a document is Storybook's user interface, or the one that it shows stories in. */
export const isStorybook = (document: Document): boolean => selectAll(document, `${MANAGER}, ${PREVIEW}`).length > 0;

export const isStorybookMarkup = ({ parent, dom }: PageElement): boolean =>
  parent?.tag === 'body' && matches(dom, OWN_MARKUP);

import { IS_BEING_CHECKED } from '../../../page/checking-mark.js';
import { bare, native } from './natives.js';

/** Those of Astro, Nuxt, Vue and Next.js. */
const TOOLBARS =
  'astro-dev-toolbar, #nuxt-devtools-container, #__vue-devtools-container__, #vue-inspector-container, nextjs-portal';

/** A development server's toolbar is no part of the user's page, and yet takes focus and covers what is under it. */
export function hideDevelopmentToolbars(): void {
  Reflect.defineProperty(window, IS_BEING_CHECKED, bare({ value: true }));
  const selectAll = native<NodeListOf<HTMLElement>>(Document.prototype, 'querySelectorAll');
  const bodyOf = native<HTMLElement | null>(Document.prototype, 'body');
  const observe = native(MutationObserver.prototype, 'observe');
  function hideAll(): void {
    const toolbars = selectAll(document, TOOLBARS);
    for (let at = 0; at < toolbars.length; at++) toolbars[at]?.style.setProperty('display', 'none', 'important');
  }
  const observer = new MutationObserver(hideAll);
  document.addEventListener('DOMContentLoaded', () => {
    const body = bodyOf(document);
    if (body) observe(observer, body, bare({ childList: true }));
    hideAll();
  });
}

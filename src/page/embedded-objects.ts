import type { PageElement } from './element.js';
import { documentIn } from './frames.js';
import { visibleLinesOf } from './layout/clipping.js';
import { hasOwnText } from './text.js';

const mediaExtension =
  /\.(apng|avif|bmp|gif|ico|jpe?g|png|svg|webp|aac|flac|m4[av]|mov|mp[34]|og[agv]|opus|wav|webm)$/i;

export function embedsMedia(object: PageElement): boolean {
  const address = object.keyword('data');
  // An object that is loading, or has failed to, holds a blank or an error page for a moment, so its own word comes first.
  const type = object.keyword('type') || /^data:([^;,]*)/.exec(address)?.[1] || documentIn(object)?.contentType;
  if (!address) return false;
  return type ? /^(image|audio|video)\//.test(type) : mediaExtension.test(address.replace(/[?#].*/, ''));
}

/** An object that fails to load shows its children in its place. */
export function showsFallback(object: PageElement): boolean {
  if (!object.page.hasLayout) return false;
  // Between the failure and the fallback, it holds a blank page.
  if (documentIn(object)?.URL === 'about:blank') return hasOwnText(object) || object.childElements.length > 0;
  return visibleLinesOf(object).length > 0 || object.childElements.some((child) => child.isRendered);
}

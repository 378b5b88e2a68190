import type { Page } from './page.js';
import { flatten } from './strings.js';

export interface Link {
  /** As it is written, but for its fragment. */
  href: string;
  /** The start of what it says. */
  label?: string;
  isDownload?: boolean;
  /** A script turns it into a request that changes something. */
  hasMethod?: boolean;
}

export interface Links {
  /** The `href` of the document's `base`. */
  base?: string;
  links: Link[];
}

const LABEL_LENGTH = 40;

/** Where a page leads, for a crawl: also from shadow trees and closed menus, and by a meta refresh. */
export function linksOf(page: Page): Links {
  const links = new Map<string, Link>();
  for (const element of page.withTag('a', 'area', 'svg:a')) {
    const href = (element.attribute('href') ?? element.attribute('xlink:href'))?.replace(/#.*/s, '').trim();
    if (!href || links.has(href)) continue;
    const text = flatten((element.dom.textContent ?? '').slice(0, 500));
    const label = (element.attribute('aria-label') || text || element.attribute('title') || element.name).slice(
      0,
      LABEL_LENGTH,
    );
    const hasMethod = ['data-method', 'data-turbo-method'].some((name) => !/^(get)?$/.test(element.keyword(name)));
    links.set(href, {
      href,
      label,
      ...(element.has('download') && { isDownload: true }),
      ...(hasMethod && { hasMethod }),
    });
  }
  for (const meta of page.withTag('meta')) {
    const href =
      meta.keyword('http-equiv') === 'refresh' &&
      /[;,]\s*(?:url\s*=\s*)?["']?([^"'#]+)/i.exec(meta.attribute('content') ?? '')?.[1];
    if (href) links.set(href, { href });
  }
  return { base: page.withTag('base')[0]?.attribute('href') ?? undefined, links: [...links.values()] };
}

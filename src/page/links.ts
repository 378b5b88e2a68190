import { fragmentTargetOf, routeOf, withoutFragment } from './addresses.js';
import type { PageElement } from './element.js';
import type { Page } from './page.js';
import { flatten } from './strings.js';

export interface Link {
  /** As it is written. It keeps its fragment only if that is a route, such as `#/basket`. */
  href: string;
  /** The start of what it says. */
  label?: string;
  /** What its tooltip or its icon adds to that. */
  title?: string;
  isDownload?: boolean;
  /** A script turns it into a request that changes something. */
  hasMethod?: boolean;
  /** The user is asked to confirm before it is followed. */
  asksFirst?: boolean;
}

export interface Links {
  /** The `href` of the document's `base`. */
  base?: string;
  links: Link[];
}

const LABEL_LENGTH = 60;
/** Of Rails, Turbo, Yii, Unpoly and ASP.NET. */
const METHOD = /^(data-(turbo-|ajax-)?|up-)method$/;
/** Of htmx and October CMS. */
const REQUEST = /^((data-)?hx-(post|put|patch|delete)|data-request)$/;
const HANDLER = /^(onclick|(@|x-on:|v-on:|wire:|ng-)click.*)$/;
const ICON = /(?:^|[\s_#/-])(trash|delete|remove|(?:log|sign)-?out)(?![a-z])/i;

/** A link with no words may still show a bin. */
function iconOf({ dom }: PageElement): string | undefined {
  const parts = [dom, ...dom.querySelectorAll('i, span, svg, use, img')].slice(0, 5);
  const names = parts.flatMap((part) => [part.getAttribute('class'), part.getAttribute('data-icon')]);
  return ICON.exec(names.join(' '))?.[1]?.replace('trash', 'delete');
}

/** What a link shows of its purpose, besides its address. */
export function signsOf(element: PageElement): Omit<Link, 'href'> {
  const names = element.attributeNames;
  const text = flatten((element.dom.textContent ?? '').slice(0, 500));
  const label = (element.attribute('aria-label') || text || element.name).slice(0, LABEL_LENGTH);
  const hasWords = /[^\s!-@×✕✖]{2}/.test(label);
  const title = element.attribute('title')?.slice(0, LABEL_LENGTH) || (hasWords ? undefined : iconOf(element));
  const script = names.flatMap((name) => (HANDLER.test(name) ? element.attribute(name) : [])).join(';');
  const hasMethod =
    names.some((name) => REQUEST.test(name) || (METHOD.test(name) && !/^(get)?$/.test(element.keyword(name)))) ||
    /\.(request)?submit\s*\(/i.test(script);
  const asksFirst =
    names.some((name) => /(^|[-:])confirm/.test(name)) ||
    /confirm/i.test(`${script} ${element.keyword('data-toggle')} ${element.keyword('data-bs-toggle')}`);
  return {
    label,
    ...(title && { title }),
    ...(element.has('download') && { isDownload: true }),
    ...(hasMethod && { hasMethod }),
    ...(asksFirst && { asksFirst }),
  };
}

function hrefOf(element: PageElement): string {
  const written = (element.attribute('href') ?? element.attribute('xlink:href') ?? '').trim();
  // The reference of an API may give its sections ids such as `/pets`.
  const route = routeOf(written);
  return withoutFragment(written) + (route && !fragmentTargetOf(element) ? route : '');
}

/** Where a page leads, for a crawl: also from shadow trees and closed menus, and by a meta refresh. */
export function linksOf(page: Page): Links {
  const links = new Map<string, Link>();
  for (const element of page.withTag('a', 'area', 'svg:a')) {
    const href = hrefOf(element);
    if (!href) continue;
    // Of two links to one address, either may be the one that shows it to act.
    const link = { href, ...signsOf(element) };
    links.set(JSON.stringify(link), link);
  }
  for (const meta of page.withTag('meta')) {
    const href =
      meta.keyword('http-equiv') === 'refresh' &&
      /[;,]\s*(?:url\s*=\s*)?["']?([^"'#]+)/i.exec(meta.attribute('content') ?? '')?.[1];
    if (href) links.set(href, { href });
  }
  return { base: page.withTag('base')[0]?.attribute('href') ?? undefined, links: [...links.values()] };
}

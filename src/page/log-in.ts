import { glanceAt, isDisplayed } from './arrival.js';
import { safely, selectAll } from './dom.js';

const ADDRESS =
  /(?<![a-z])(log[-_]?[io]n|sign[-_]?[io]n|sso|saml2?|oauth2?|openid(-connect)?|oidc|auth(enticate|orize)?|sessions?\/new|anmelden|anmeldung|connexion|iniciar[-_]sesion|entrar)(?![a-z])/i;
const WORDS =
  /(?<![a-z])(log ?-?[io]n|sign ?-?[io]n|anmeld(en|ung)|einloggen|connexion|se connecter|inicia(r)? sesi[oó]n|iniciar sess[aã]o|entrar|accedi|inloggen)(?![a-z])|ログイン|サインイン|登录|로그인/i;
/** In characters. A page with more has content of its own, and perhaps a log-in form at its side. */
const MOST_TEXT = 1500;

/** The part of an address that chooses a page. A router may keep that in the fragment. */
export function routeOf(address: string): string {
  const { host, pathname, hash } = new URL(address);
  const path = pathname.replace(/(\/index)?\.html?$/, '').replace(/\/$/, '');
  return host + path + (/^#!?\/./.test(hash) ? hash.replace(/\?.*/s, '') : '');
}

/** A host such as `login.example.com` counts too. */
export const isLogInAddress = (address: string): boolean =>
  ADDRESS.test(routeOf(address).replace(/(?<=[a-z])[A-Z]/g, '-$&'));

/** The fields of a design system often lie in shadow roots. */
function displayed(document: Document, selector: string): Element[] {
  const trees: ParentNode[] = [document];
  for (const tree of trees) {
    for (const element of selectAll(tree, '*')) {
      const { shadowRoot } = safely(element);
      if (shadowRoot) trees.push(shadowRoot);
    }
  }
  return trees.flatMap((tree) => selectAll(tree, selector)).filter(isDisplayed);
}

/** Whether signing in is all that a document is for. It takes two signs, as any one may be found on other pages. */
export function isLogInPage(document: Document, address: string): boolean {
  const dom = safely(document);
  const textsOf = (selector: string): string[] =>
    displayed(document, selector).map((each) => safely(each).getAttribute('value') ?? safely(each).textContent ?? '');
  const isShort = glanceAt(dom.body ?? dom.documentElement, MOST_TEXT).length < MOST_TEXT;
  const hasLogInTitle = [dom.title, ...textsOf('h1')].some((text) => WORDS.test(text));
  const hasLogInButton = textsOf('button, input[type="submit"]').some((text) => WORDS.test(text));
  // A form that has a password typed twice is one for signing up.
  if (displayed(document, 'input[type="password" i]').length === 1) {
    const isOnlyForm = isShort && displayed(document, 'a[href]').length < 8;
    return isLogInAddress(address) || hasLogInTitle || isOnlyForm;
  }
  const asksForName = displayed(document, 'input[type="email" i], input[autocomplete~="username" i]').length > 0;
  if (!isShort) return false;
  if (isLogInAddress(address)) return hasLogInTitle || hasLogInButton || asksForName;
  return hasLogInTitle && (hasLogInButton || asksForName);
}

/** The address that a meta refresh leads to, if it is that of a log-in page. */
export function refreshToLogIn(document: Document): string | undefined {
  const [meta] = selectAll(document, 'meta[http-equiv="refresh" i]');
  const [, seconds, target] =
    /^\s*([\d.]+)\s*[;,]\s*(?:url\s*=\s*)?["']?([^"']+)/i.exec(meta?.getAttribute('content') ?? '') ?? [];
  const base = safely(document).baseURI;
  // A long delay is the end of a session, and the page has content until then.
  if (!target || Number(seconds) > 5 || !URL.canParse(target, base)) return undefined;
  const { href } = new URL(target, base);
  return isLogInAddress(href) ? href : undefined;
}

/** The log-in page that a document shows, or is about to, in place of the page that was asked for. */
export function logInInPlaceOf(asked: string, document: Document): string | undefined {
  if (!URL.canParse(asked) || isLogInAddress(asked)) return undefined;
  const reached = safely(document).URL;
  const isElsewhere = routeOf(reached) !== routeOf(asked);
  return isElsewhere && isLogInPage(document, reached) ? reached : refreshToLogIn(document);
}

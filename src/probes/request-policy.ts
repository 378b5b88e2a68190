import type { RequestPolicy } from '../browser/guard.js';
import { actionOf, isPayment } from './acting-links.js';

const STATIC_FILE =
  /\.(avif|gif|ico|jpe?g|png|svg|webp|css|[cm]?jsx?|tsx?|vue|svelte|map|wasm|woff2?|[ot]tf|mp[34]|webm)$/i;
const CODE_TYPES = /^(Script|Stylesheet|Font)$/;
const SERVER_SCRIPT = /\.(php\d?|aspx?|jsp|cgi)$/i;
/** GraphQL §2.3: an operation that writes says so first, in a body or in a query. */
const GRAPHQL_MUTATION = /(^|"query"\s*:\s*"|\\n|\})(\s|\\[nt])*mutation\b[\w\s]*[({]/;

export interface OperatingLimits {
  /** Whether the user lets requests other than GET go to an address. */
  isAllowed(url: string): boolean;
  /** While this is set, a control has been operated that may send a form, sign out, pay or delete. */
  seal: 'form' | 'action' | undefined;
}

/** What may leave a page whose controls are operated. */
export function operatingPolicy(limits: OperatingLimits): RequestPolicy {
  return ({ method, url, postData = '' }, type) => {
    const address = new URL(url);
    const isCode = CODE_TYPES.test(type) && !SERVER_SCRIPT.test(address.pathname);
    // A script's address may be a call in disguise.
    const mayAct =
      actionOf(address) !== undefined ||
      (limits.seal !== undefined && /\?|\/\d+(\/|$)/.test(address.pathname + address.search));
    // An app may fetch the code and the pictures of a dialog only when that opens.
    if (method === 'GET' && (STATIC_FILE.test(address.pathname) || (isCode && !mayAct))) return true;
    const writes = [postData, address.searchParams.get('query') ?? ''].some((text) => GRAPHQL_MUTATION.test(text));
    if (limits.seal === 'action' || writes || actionOf(address) || isPayment(address)) return false;
    return limits.isAllowed(url) || (method === 'GET' && !limits.seal);
  };
}

import { OptionError } from '../audit/option-error.js';
import type { RunOptions } from '../config/check-options.js';

export interface AccessFlags {
  header?: string[];
  basicAuth?: string;
}

/** Commander would quote a wrong value, which may be a secret, so these are read here. */
function split(text: string, form: string): [string, string] {
  const colon = text.indexOf(':');
  if (colon < 1) throw new OptionError(form);
  return [text.slice(0, colon), text.slice(colon + 1)];
}

export function accessOf({ header = [], basicAuth = process.env.CURBCUT_BASIC_AUTH }: AccessFlags): {
  headers: RunOptions['headers'];
  basicAuth: RunOptions['basicAuth'];
} {
  const headers = header.map((each) =>
    split(each, '--header takes a name and a value, as in "X-Token: abc".').map((part) => part.trim()),
  );
  const [username = '', password] = basicAuth ? split(basicAuth, '--basic-auth takes name:password.') : [];
  return {
    headers: Object.fromEntries(headers),
    basicAuth: password === undefined ? undefined : { username, password },
  };
}

import { posix } from 'node:path';
import { digest } from '../../../audit/fingerprint.js';
import type { Sheet } from '../cascade/sheets.js';

/** Each sheet has its own, so that its overrides reach only the pages that use it. */
export function overridesNameOf({ file, kind }: Sheet): string {
  if (!file || kind !== 'file') return 'curbcut-overrides.css';
  const steps = file.facts.id.replace(/[?#].*/s, '').split(/[\\/]/);
  const stem = steps
    .at(-1)
    ?.replace(/([.-]min)?\.css$/, '')
    .replace(/[^\w-]+/g, '-');
  // Sheets in different folders often have one name.
  const isCommon = /^(styles?|main|index|app|site|theme|all|bundle|css\d?|)$/.test(stem ?? '');
  return `curbcut-${stem}${isCommon ? `-${digest(steps.slice(-3).join()).slice(0, 4)}` : ''}.css`;
}

/** A link's address under a document's `<base>`. Nothing if that is on another origin. */
export function rebased(href: string, url: string, base: string): string | undefined {
  const address = new URL(href, url);
  if (new URL(href, base).href === address.href) return href;
  const { origin, pathname } = new URL('.', base);
  return origin === address.origin ? posix.relative(pathname, address.pathname) : undefined;
}

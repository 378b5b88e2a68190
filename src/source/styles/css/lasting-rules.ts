import { isGeneratedName } from '../../../page/generated-names.js';
import { Refusal } from '../../refusal.js';
import type { HostDocument } from '../../traced.js';
import type { Sheet } from '../cascade/sheets.js';

// What a new rule must keep to, so that it holds after the next build and leaves the page's cascade as it is.

/** A class, an id or the name of an attribute, with its escapes (CSS Syntax §4.3.11). */
const NAME = /[.#[]((?:[\w\u0080-\uffff-]|\\[\da-f]{1,6} ?|\\.)+)/gi;
const STRING = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/g;

const unescaped = (name: string): string =>
  name.replace(/\\(?:([\da-f]{1,6}) ?|(.))/gi, (_, code, character) =>
    code ? String.fromCodePoint(Math.min(Number.parseInt(code, 16), 0x10ffff)) : character,
  );

export function refuseGeneratedNames(preludes: readonly string[], { generatedClasses }: HostDocument): void {
  const selectors = preludes.filter((prelude) => !prelude.startsWith('@') || prelude.startsWith('@scope'));
  for (const [, written = ''] of selectors.join(' ').replace(STRING, '').matchAll(NAME)) {
    const name = unescaped(written);
    if (isGeneratedName(name) || generatedClasses.includes(name))
      throw new Refusal(
        `A new rule would have to name ${name}, which a build makes up, so the style must be mended in its source`,
      );
  }
}

/** Whether a sheet is sure to come before its overrides, which are linked at the end of the `<head>` if they are not yet. */
function precedesOverrides({ file, id }: Sheet, { linkedInHead, overrides, url }: HostDocument): boolean {
  const own = overrides.get(id);
  const position = linkedInHead.findIndex((address) => file?.facts.urls.has(address));
  return position >= 0 && (!own?.isLinked || position < linkedInHead.indexOf(new URL(own.href, url).href));
}

/**
 * Layers rank by their first mention (CSS Cascade 5 §6.4.3), so an override that came first would reorder them. It names
 * a layer only if its sheet comes earlier on every page. Outside all layers it still wins.
 */
export function keepingLayerOrder(preludes: readonly string[], sheet: Sheet, hosts: readonly HostDocument[]): string[] {
  const isSafe = hosts.every((host) => precedesOverrides(sheet, host));
  return preludes.filter((prelude) => isSafe || !/^@layer\b/i.test(prelude));
}

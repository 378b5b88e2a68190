import { list } from 'postcss';
import { msg } from '../../../messages/message.js';
import { isGeneratedName } from '../../../page/generated-names.js';
import { Refusal } from '../../refusal.js';
import type { HostDocument } from '../../traced.js';
import type { Sheet } from '../cascade/sheets.js';
import { namesIn } from '../selectors.js';

// What a new rule must keep to, so that it holds after the next build and leaves the page's cascade as it is.

/** Of the at-rules, only `@scope` has selectors, each list in parentheses (CSS Cascade 6 §2.5.2). */
function selectorsIn(prelude: string): string[] {
  if (!prelude.startsWith('@')) return [prelude];
  if (!prelude.startsWith('@scope')) return [];
  return list
    .space(prelude)
    .filter((part) => part.startsWith('('))
    .map((part) => `:is${part}`);
}

export function refuseGeneratedNames(preludes: readonly string[], { generatedClasses }: HostDocument): void {
  for (const name of preludes.flatMap(selectorsIn).flatMap(namesIn)) {
    if (isGeneratedName(name) || generatedClasses.includes(name))
      throw new Refusal(
        'generated-name',
        msg`A new rule would have to name ${name}, which a build makes up, so the style must be mended in its source`,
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

// The entry for a script tag, the bookmarklet and `curbcut inspect`. Running it again removes the overlay.
import type { Preset } from '../audit/selection.js';
import { tokens } from '../page/strings.js';
import { type OverlayOptions, showOverlay } from './show-overlay.js';

const globals = globalThis as { curbcutOverlay?: { remove(): void }; curbcutOverlayOptions?: OverlayOptions };

function optionsOf({ preset, rules, skipRules, open }: DOMStringMap): OverlayOptions {
  const idsIn = (list: string): string[] => tokens(list.replaceAll(',', ' '));
  return {
    preset: preset as Preset | undefined,
    rules: rules ? idsIn(rules) : undefined,
    skipRules: idsIn(skipRules ?? ''),
    open: open !== undefined,
  };
}

function start(options: OverlayOptions): void {
  globals.curbcutOverlay = showOverlay(options);
}

if (globals.curbcutOverlay) {
  globals.curbcutOverlay.remove();
  globals.curbcutOverlay = undefined;
} else {
  const script = document.currentScript;
  const options = script ? optionsOf(script.dataset) : { open: true, ...globals.curbcutOverlayOptions };
  if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', () => start(options));
  else start(options);
}

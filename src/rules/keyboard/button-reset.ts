import { listOf } from '../../page/dom.js';
import { pageFact } from '../../page/facts.js';

const FOR_ALL_BUTTONS = /(^|,)\s*(\*|button)\s*(,|$)/;

function rulesIn(sheet: CSSStyleSheet | null): CSSRule[] {
  try {
    return listOf(sheet?.cssRules ?? []);
  } catch {
    // A script may not read a sheet of another origin.
    return [];
  }
}

/** The declarations that the page gives every button under no condition, as Tailwind's Preflight does. */
export const buttonResetsOf = pageFact(({ document }): CSSStyleDeclaration[] => {
  const resets: CSSStyleDeclaration[] = [];
  function read(rules: CSSRule[]): void {
    for (const rule of rules) {
      if (rule instanceof CSSStyleRule && FOR_ALL_BUTTONS.test(rule.selectorText)) resets.push(rule.style);
      else if (rule instanceof CSSLayerBlockRule) read(listOf(rule.cssRules));
      else if (rule instanceof CSSImportRule && rule.media.length === 0) read(rulesIn(rule.styleSheet));
    }
  }
  for (const sheet of listOf(document.styleSheets)) read(rulesIn(sheet));
  return resets;
});

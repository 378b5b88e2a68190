import { STEP_INSIDE, selectorOf } from '../../../audit/selector.js';
import type { Tree } from '../../../browser/in-page/animations.js';
import { pageAtRest } from '../../../browser/in-page/session.js';
import type { PageElement } from '../../../page/element.js';
import { pageFact } from '../../../page/facts.js';
import { now, trees } from './model.js';

export interface Override {
  tree: Tree;
  selector: string;
  declarations: string[];
}

function localSelectorOf(element: PageElement): string {
  const local = (each: PageElement): string => selectorOf(each).split(STEP_INSIDE).at(-1) as string;
  return element.dom.matches(local(element)) ? local(element) : local(now(element));
}

export function overrideOn(element: PageElement, declarations: string[], pseudo = ''): Override {
  return { tree: element.tree as Tree, selector: localSelectorOf(element) + pseudo, declarations };
}

export function overridesEverywhere(selector: string, declarations: string[]): Override[] {
  return trees().map((tree) => ({ tree, selector, declarations }));
}

const overridesInUse = pageFact(() => new Set<Overrides>());

/** Styles of ours that outrank the page's. An adopted sheet changes no markup, and needs no leave from a CSP. */
export class Overrides {
  private readonly sheets = new Map<Tree, CSSStyleSheet>();

  set(overrides: readonly Override[]): void {
    overridesInUse(pageAtRest()).add(this);
    const texts = new Map<Tree, string>([...this.sheets.keys()].map((tree) => [tree, '']));
    for (const { tree, selector, declarations } of overrides) {
      const rule = `${selector}{${declarations.map((each) => `${each}!important`).join(';')}}`;
      texts.set(tree, (texts.get(tree) ?? '') + rule);
    }
    for (const [tree, text] of texts) {
      const sheet = this.sheets.get(tree) ?? new CSSStyleSheet();
      // CSS Cascade 5 §6.4: an important declaration in a layer beats one outside.
      sheet.replaceSync(`@layer{${text}}`);
      if (!this.sheets.has(tree)) tree.adoptedStyleSheets = [...tree.adoptedStyleSheets, sheet];
      this.sheets.set(tree, sheet);
    }
  }

  clear(): void {
    for (const [tree, sheet] of this.sheets) {
      tree.adoptedStyleSheets = tree.adoptedStyleSheets.filter((each) => each !== sheet);
    }
    this.sheets.clear();
  }
}

export function clearAllOverrides(): void {
  const inUse = overridesInUse(pageAtRest());
  for (const overrides of inUse) overrides.clear();
  inUse.clear();
}

import { readPrivateSemantics } from './private-semantics.js';

type Root = Document | ShadowRoot;

/** A script can change a sheet's rules and leave its text as it is. A sheet of another origin can't be changed. */
function rulesOf(sheet: CSSStyleSheet): string {
  try {
    return `${sheet.disabled} ${Array.from(sheet.cssRules, ({ cssText }) => cssText).join('')}`;
  } catch {
    return `${sheet.disabled}`;
  }
}

function pixelsOf(canvas: HTMLCanvasElement): string {
  try {
    return canvas.toDataURL();
  } catch {
    // It holds an image of another origin.
    return '';
  }
}

/** What an element shows, and its markup does not. */
function stateOf(element: Element): unknown {
  if (element.localName === 'canvas') return pixelsOf(element as HTMLCanvasElement);
  const { value, checked, indeterminate, selected } = element as HTMLInputElement & HTMLOptionElement;
  return [value, checked, indeterminate, selected, element.matches(':modal, :popover-open, :invalid')];
}

function markupOf(root: Root): string {
  if ('innerHTML' in root) return root.innerHTML;
  return `${root.compatMode} ${root.documentElement?.outerHTML}`;
}

/** The document as it stands, with its shadow trees and the frames of its own origin, as data to compare. */
export function describeRendering(): unknown[] {
  const parts: unknown[] = [];
  const roots: Root[] = [document];
  for (const root of roots) {
    const elements = [...root.querySelectorAll('*')];
    parts.push(markupOf(root), elements.indexOf(root.activeElement as Element));
    for (const sheet of [...root.styleSheets, ...root.adoptedStyleSheets]) {
      // Writing out a large linked sheet takes longer than loading the page, and its file is compared anyway.
      parts.push(sheet.href ? [sheet.disabled, sizeOf(sheet)] : rulesOf(sheet));
    }
    for (const element of root.querySelectorAll('input, textarea, option, canvas, dialog, [popover]'))
      parts.push(stateOf(element));
    for (const element of elements) {
      const inner = element.shadowRoot ?? (element as HTMLIFrameElement).contentDocument;
      if (inner) roots.push(inner);
    }
    if ('innerHTML' in root) continue;
    for (const [host, { values, references, shadowRoot }] of readPrivateSemantics(root) ?? []) {
      const referred = Object.entries(references).map(([name, all]) => [name, all.map((each) => each.outerHTML)]);
      parts.push(values, referred);
      if (shadowRoot && !host.shadowRoot) roots.push(shadowRoot);
    }
  }
  return parts;
}

function sizeOf(sheet: CSSStyleSheet): number {
  try {
    return sheet.cssRules.length;
  } catch {
    return 0;
  }
}

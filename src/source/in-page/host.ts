import { pageAtRest } from '../../browser/in-page/session.js';
import { listOf, selectAll } from '../../page/dom.js';
import { generatedAmong } from '../../page/generated-names.js';
import { indexInSequence } from './elements.js';

export interface HostFacts {
  /** What its relative addresses start from. */
  baseUrl: string;
  /** The addresses of the sheets that the markup of the `<head>` links, in order. */
  linkedInHead: string[];
  /** Classes that only their company shows to be made up. */
  generatedClasses: string[];
}

export function describeHost(): HostFacts {
  const { head, styleSheets, baseURI } = pageAtRest().document;
  const linkedInHead = listOf(styleSheets).flatMap(({ href, ownerNode }) =>
    href && ownerNode?.parentNode === head && indexInSequence(ownerNode as Element) >= 0 ? href : [],
  );
  const styled = selectAll(document, '[class*="sc-"]').flatMap((node) => generatedAmong(node.getAttribute('class')));
  return { baseUrl: baseURI, linkedInHead, generatedClasses: [...new Set(styled)] };
}

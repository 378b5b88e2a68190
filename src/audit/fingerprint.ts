import type { PageElement } from '../page/element.js';
import { isChanging } from '../page/evidence.js';
import { elementFact } from '../page/facts.js';
import { flatten } from '../page/strings.js';
import { leadingTextOf, ownTextsOf } from '../page/text.js';
import type { Finding } from './finding.js';

// A fingerprint rests on what an element is, never on where it is: no position, no class (build tools hash them),
// no generated id and no host. Changing any of this changes every stored baseline.

const tellingAttributes = ['type', 'name', 'role', 'alt', 'title', 'placeholder', 'aria-label'];
const addressAttributes = ['href', 'src', 'data'];
const TEXT_LENGTH = 60;

/** Words in kebab, snake or camel case. Generated ids have digits, colons or random capitals. */
const handWrittenId = /^[A-Za-z][a-z]*(?:(?:[-_]+[A-Za-z]|[A-Z])[a-z]+)*$/;

function stableAddress(address: string): string {
  if (!address || address.startsWith('blob:')) return '';
  return address
    .slice(0, 300)
    .replace(/^(?:[a-z]+:)?\/\/[^/]*/i, '')
    .replace(/^(?:\.{0,2}\/)+/, '')
    .replace(/[.-](?=[a-z_]*\d)\w{8,}(?=\.\w+(?:$|\?))/i, '')
    .replace(/(?<=\.(?:avif|gif|jpe?g|png|svg|webp))\?.*/i, '');
}

/** A container's text is left out, as adding to a list or a table does not make it another one. */
function identifyingText(element: PageElement): string {
  if (element.tag === 'html' || element.tag === 'body' || isChanging(element)) return '';
  const own = ownTextsOf(element)[0]?.text;
  if (own) return flatten(own.slice(0, 1000)).slice(0, TEXT_LENGTH);
  const isControl = element.tag === 'a' || element.tag === 'button';
  return isControl ? leadingTextOf(element, TEXT_LENGTH).slice(0, TEXT_LENGTH) : '';
}

export const identityOf = elementFact((element): string => {
  const id = element.attribute('id') ?? '';
  let identity = `${element.tag}\n${handWrittenId.test(id) ? id : ''}\n${identifyingText(element)}`;
  for (const name of tellingAttributes) identity += `\n${element.attribute(name) ?? ''}`;
  for (const name of addressAttributes) identity += `\n${stableAddress(element.attribute(name) ?? '')}`;
  return identity;
});

/** Two 32-bit multiplicative hashes. `crypto.subtle` is asynchronous, and missing on plain HTTP. */
export function digest(text: string): string {
  let first = 0x811c9dc5;
  let second = 0x9e3779b9;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    first = Math.imul(first ^ code, 0x01000193);
    second = Math.imul(second ^ code, 0x85ebca6b);
    second ^= second >>> 15;
  }
  return (first >>> 0).toString(16).padStart(8, '0') + (second >>> 0).toString(16).padStart(8, '0');
}

/** Numbers the findings that are alike, so that one more copy of an old fault is a new finding. */
export function numberCopies<Item extends Pick<Finding, 'fingerprint'>>(findings: Item[]): Item[] {
  const seen = new Map<string, number>();
  for (const finding of findings) {
    const copy = (seen.get(finding.fingerprint) ?? 0) + 1;
    seen.set(finding.fingerprint, copy);
    if (copy > 1) finding.fingerprint += `-${copy}`;
  }
  return findings;
}

export const withoutCopyNumber = (fingerprint: string): string => fingerprint.replace(/-\d+$/, '');

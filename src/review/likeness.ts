import type { Finding } from '../audit/finding.js';
import { withoutCopyNumber } from '../audit/fingerprint.js';

/** Two copies of an element may have one markup and still look different, as icons and canvases do. */
const isJudgedByLooks = ({ criteria }: Finding): boolean =>
  criteria.some((id) => id === '1.1.1' || id.startsWith('1.4.'));

/** Questions with one likeness are about the same element in the same words, so they are asked once. */
export function likenessOf(finding: Finding): string {
  const { fingerprint, message } = finding;
  return `${isJudgedByLooks(finding) ? fingerprint : withoutCopyNumber(fingerprint)} ${message}`;
}

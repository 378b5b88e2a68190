import { editedFilesVerifier } from './edited-files.js';
import { editedResponsesVerifier } from './edited-responses.js';
import type { Verifier } from './verifier.js';

/** `isRemote` is set for a page that comes from the user's server. */
export function verifierFor({ isRemote }: { isRemote: boolean }): Verifier {
  return isRemote ? editedResponsesVerifier : editedFilesVerifier;
}

import type { Verifier } from './verifier.js';

/** For local pages, whose files are sent as they are written. So the edited text can be sent in their place. */
export const editedFilesVerifier: Verifier = {
  show: (files, work) => work(files.edited.size > 0 ? { served: files } : {}),
};

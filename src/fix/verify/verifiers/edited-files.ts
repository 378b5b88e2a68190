import type { NoFix } from '../../../audit/no-fix.js';
import { coded } from '../../../messages/coded.js';
import { msg } from '../../../messages/message.js';
import type { SourceFile } from '../../../source/source-file.js';
import type { BuildNeeds } from './needs-build.js';
import type { Verifier } from './verifier.js';

const reasonFor = ({ facts }: SourceFile): NoFix => ({
  code: 'needs-build',
  message: coded('name-build', msg`a change to ${facts.name} shows only after a build, which the option "build" runs`),
});

/** For local pages, whose files are sent as they are written. So the edited text can be sent in their place. */
export function editedFilesVerifier(needs: BuildNeeds): Verifier {
  return {
    async show(files, work) {
      if (files.edited.size === 0) return work({});
      const unshown = new Map((await needs.among(files)).map((file) => [file.facts.id, reasonFor(file)]));
      return work({ served: files, unshown });
    },
  };
}

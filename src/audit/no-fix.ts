import type { Message } from '../messages/message.js';

/** Why a file is never edited. */
export type FileObstacle =
  | 'other-site'
  | 'no-matching-file'
  | 'outside-root'
  | 'outside-working-folder'
  | 'dependency'
  | 'generated'
  | 'template'
  | 'read-only'
  | 'changed';

/** The kinds of reason for which a fix is not made, is dropped, or is not written. docs/reports.md explains each. */
export type NoFixCode =
  | FileObstacle
  | 'made-by-script'
  | 'not-in-source'
  | 'expression'
  | 'component'
  | 'repeated'
  | 'unsupported-edit'
  | 'no-colour'
  | 'generated-name'
  | 'encoding'
  | 'same-path'
  | 'write-failed'
  | 'needs-build'
  | 'not-shown'
  | 'not-mended'
  | 'not-retested'
  | 'harmful'
  | 'page-lost'
  | 'rule-failed'
  | 'provider-failed';

export interface NoFix {
  code: NoFixCode;
  message: Message;
}

import type { NoFix, NoFixCode } from '../audit/no-fix.js';
import { WordedError } from '../messages/fields.js';
import type { Message } from '../messages/message.js';
import { obstacleIn } from './file-obstacles.js';
import type { SourceFile } from './source-file.js';

/** Why a fix can't be made. With no reason, the fix just does not apply. */
export class Refusal extends WordedError {
  /** Its message is a sentence without its full stop. */
  readonly reason: NoFix | undefined;

  constructor();
  constructor(code: NoFixCode, message: Message);
  constructor(code?: NoFixCode, message: Message = '') {
    super(message);
    this.reason = code && { code, message };
  }
}

export function requireWritable({ facts }: SourceFile): void {
  if (!facts.obstacle) return;
  const { code, message } = obstacleIn(facts.name, facts.obstacle);
  throw new Refusal(code, message);
}

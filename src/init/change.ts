import type { Message } from '../messages/message.js';

/** A file that the set-up needs. `content` is set only if it is not there yet. */
export interface PlannedFile {
  path: string;
  content?: string;
}

/** A script of package.json. `taken` is for a name that the project has for another command. */
export interface PlannedScript {
  name: string;
  command: string;
  status: 'new' | 'same' | 'taken';
}

/** Lines for a person to add, as they belong in a file that is theirs. */
export interface Advice {
  /** Says what they are for and where they go. */
  text: Message;
  lines: string[];
}

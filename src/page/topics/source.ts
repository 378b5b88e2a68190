import type { MessageData } from '../../messages/message.js';

/** A start tag, with what it takes to find its element in a DOM that scripts may have changed. */
export interface SourceElement {
  /** In lower case. */
  name: string;
  /** Its number among the start tags of that name, from 0, and how many there are. Templates' contents do not count. */
  index: number;
  count: number;
  attributes: Record<string, string>;
}

export interface SourceFault {
  /** Tags that do not match or nest, an attribute that is repeated, or any other fault of syntax. */
  kind: 'tags' | 'attribute' | 'syntax';
  /** Both count from 1. */
  line: number;
  column: number;
  /** What is wrong at that place, and what to do. */
  message: string;
  messageData?: MessageData;
  /** Names the fault, and stays the same when it moves to another line. */
  key: string;
  element?: SourceElement;
}

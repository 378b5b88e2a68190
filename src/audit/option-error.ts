import { WordedError } from '../messages/fields.js';

/** A wrong call, as against a fault in a page. */
export class OptionError extends WordedError {
  override readonly name = 'OptionError';
}

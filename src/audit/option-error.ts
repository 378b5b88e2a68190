/** A wrong call, as against a fault in a page. */
export class OptionError extends Error {
  override readonly name = 'OptionError';
}

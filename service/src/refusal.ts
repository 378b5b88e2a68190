import { type Sentence, said } from './wording.js';

/** Something that the user is told, as against a fault of ours. */
export class Refusal extends Error {
  readonly code: string;
  /** It is put into the reader's language when it is shown. */
  readonly sentence: Sentence;

  constructor(code: string, ...sentence: Sentence) {
    super(said('en', ...sentence));
    this.code = code;
    this.sentence = sentence;
  }
}

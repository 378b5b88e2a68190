/** What the server says to an answer: the address to go on to, or why it was not saved. */
export type SaveResult =
  | { next: string }
  | {
      problem: string;
      /** The name of the field to put right. */
      field?: string;
      /** Of the answer that the file now holds. With it, a second try replaces that answer. */
      revision?: string;
    };

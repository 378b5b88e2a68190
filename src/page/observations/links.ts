/** What a page says, as far as that tells it from another. */
export interface Gist {
  /** After any instant redirects. */
  address: string;
  language: string;
  title: string;
  headings: string[];
  /** The texts of all its passages. */
  texts: string[];
  /** A script may show what its markup does not. */
  hasScripts: boolean;
}

/** These are observed of the root element. */
export interface LinkObservations {
  /** For each of the page's passages, the address of a linked page that has it too. */
  repeats: (string | undefined)[];
  /** The pages that links with one name lead to, by the address of the link, without its fragment. */
  destinationsByName: Map<string, Gist>;
  /** The same, for links that share their context too. */
  destinationsInContext: Map<string, Gist>;
}

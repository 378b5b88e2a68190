/** A barrier that a selector can find. One of these gives a style sheet's rules, its docs and its tests. */
export interface CssCheck {
  /** E for `errors.css` and W for `warnings.css`. */
  code: string;
  /** What is wrong and what to do. */
  message: string;
  /** Who is affected, and how. */
  why: string;
  /** Offenders that can show a message themselves. */
  selector?: string;
  /** Offenders that take no pseudo-elements. Their parent shows the message, so this may not use `:has()`. */
  replaced?: string;
  /** Of those, the ones that are let off on a page that has something else. */
  unlessPageHas?: { selector: string; exempt: string };
  /** The nearest rule of the engine, which knows more. */
  rule?: string;
  offender: string;
  nearMiss: string;
}

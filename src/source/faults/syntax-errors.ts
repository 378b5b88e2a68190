const explanations: [RegExp, string][] = [
  [/^missing-semicolon/, 'a character reference has no semicolon. Add one, or write a plain & as &amp;.'],
  [/^(unknown-named|absence-of-digits)/, 'this character reference does not exist. Correct it, or write & as &amp;.'],
  [/character-reference/, 'this character reference stands for a character that HTML does not allow. Correct it.'],
  [/in-input-stream|null-character/, 'there is a control character or the like. Remove it, or correct the encoding.'],
  [/doctype/, 'the doctype is malformed or misplaced. Start the page with <!doctype html>, and have no other.'],
  [/^eof-in-(comment|script)/, 'the page ends inside a comment. End it with -->.'],
  [/^eof/, 'the page ends inside a tag. Look for a missing quotation mark or >.'],
  [/comment/, 'this comment is malformed. Write it as <!-- text -->, with no other comment inside.'],
  [/^cdata/, 'HTML has no CDATA sections, so browsers hide this one. Write its text plainly.'],
  [/question-mark/, '<? starts an XML declaration or server code, which is no part of HTML. Keep it out of the page.'],
  [/tag-name/, 'this < starts no tag. Correct the tag, or write a plain < as &lt;.'],
  [/^end-tag/, 'an end tag has more than its name in it. Remove the rest.'],
  [/solidus/, 'there is a stray / in a tag. Remove it, or put the value that it is part of in quotation marks.'],
  [/^missing-whitespace/, 'there is no space between two attributes. Add one, or look for a stray quotation mark.'],
  [/^missing-attribute-value/, 'an attribute has = but no value. Give it one, or remove the =.'],
  [/unquoted/, 'a value with no quotation marks holds one of " \' < = `. Put the value in quotation marks.'],
];

/** What to tell an author about one of the tokenizer's errors (HTML §13.2.2). */
export function explain(code: string): string {
  return (
    explanations.find(([pattern]) => pattern.test(code))?.[1] ??
    'an attribute’s name holds one of " \' < =. Look for a missing = or >, or a stray quotation mark.'
  );
}

import { foreignContent, type ParserError, type Token, Tokenizer, TokenizerMode } from 'parse5';
import { worded } from '../../messages/fields.js';
import { msg } from '../../messages/message.js';
import type { SourceElement, SourceFault } from '../../page/topics/source.js';
import { quote } from '../../rules/phrases.js';
import type { Place } from './open-tags.js';
import { explain } from './syntax-errors.js';
import { TagMatcher } from './tag-matcher.js';

/** A file that is not HTML at all has a fault in nearly every byte. */
const MOST_OF_A_KIND = 500;

const { RCDATA, RAWTEXT, SCRIPT_DATA, PLAINTEXT } = TokenizerMode;
const textModes = new Map<string, Tokenizer['state']>([
  ['script', SCRIPT_DATA],
  ['plaintext', PLAINTEXT],
  ...['title', 'textarea'].map((name) => [name, RCDATA] as const),
  ...['style', 'xmp', 'iframe', 'noembed', 'noframes', 'noscript'].map((name) => [name, RAWTEXT] as const),
]);

const placeOf = ({ location }: Token.Token): Place => ({
  line: location?.startLine ?? 1,
  column: location?.startCol ?? 1,
});

function faultOf(source: string, { code, startLine: line, startCol, startOffset }: ParserError): SourceFault {
  if (code !== 'duplicate-attribute')
    return { kind: 'syntax', line, column: startCol, message: explain(code), key: code };
  // The tokenizer stands just after the name.
  const name = /[^\s/"']*$/.exec(source.slice(Math.max(startOffset - 100, 0), startOffset))?.[0].toLowerCase() ?? '';
  const message = msg`this tag has the attribute ${quote(name)} again, and browsers use only the first. Merge them, or remove one.`;
  return { kind: 'attribute', line, column: startCol - name.length, ...worded('message', message), key: name };
}

/** What a browser has to repair in an HTML document's source, in the order of the source. */
export function faultsIn(text: string): SourceFault[] {
  const source = text.replace(/^\ufeff/, '');
  const matcher = new TagMatcher();
  const faults: SourceFault[] = [];
  const totals = { attribute: 0, syntax: 0, tags: 0 };
  const counts = new Map<string, number>();
  let sinceLastTag: { offset: number; fault: SourceFault }[] = [];
  let hasBegun = false;
  let isInText = false;

  function elementOf({ tagName: name, attrs }: Token.TagToken): SourceElement {
    const index = counts.get(name) ?? 0;
    counts.set(name, index + 1);
    return { name, index, count: 0, attributes: Object.fromEntries(attrs.map((each) => [each.name, each.value])) };
  }

  const ignore = (): void => {};
  const tokenizer: Tokenizer = new Tokenizer(
    { sourceCodeLocationInfo: true },
    {
      onStartTag(token) {
        const element = matcher.isInTemplate ? undefined : elementOf(token);
        const tag = { name: token.tagName, ...placeOf(token), element };
        for (const { offset, fault } of sinceLastTag) {
          if (offset > (token.location?.startOffset ?? 0)) fault.element = element;
        }
        sinceLastTag = [];
        hasBegun = true;
        if (foreignContent.causesExit(token)) matcher.leaveForeign(tag);
        const mode = matcher.expectsForeign ? undefined : textModes.get(tag.name);
        const isHiddenInput =
          tag.name === 'input' && token.attrs.some(({ name, value }) => name === 'type' && /^hidden$/i.test(value));
        matcher.startTag(tag, token.selfClosing, isHiddenInput);
        isInText = mode !== undefined;
        if (mode !== undefined) tokenizer.state = mode;
        tokenizer.inForeignNode = matcher.isInForeignElement;
      },
      onEndTag(token) {
        isInText = false;
        matcher.endTag({ name: token.tagName, ...placeOf(token) });
        tokenizer.inForeignNode = matcher.isInForeignElement;
      },
      onCharacter(token) {
        hasBegun = true;
        if (!isInText) matcher.text(placeOf(token));
      },
      onDoctype(token) {
        const key = 'misplaced-doctype';
        if (hasBegun) faults.push({ kind: 'syntax', ...placeOf(token), message: explain(key), key });
        hasBegun = true;
      },
      onParseError(error) {
        const fault = faultOf(source, error);
        // One slip in a tag, such as a lost quotation mark, sets off an error at each word that follows.
        const last = sinceLastTag.at(-1)?.fault;
        if (fault.kind === 'syntax' && /attribute|solidus/.test(fault.key) && last?.line === fault.line) {
          if (last.kind === 'syntax' && /attribute|solidus/.test(last.key)) return;
        }
        if (++totals[fault.kind] > MOST_OF_A_KIND) return;
        faults.push(fault);
        sinceLastTag.push({ offset: error.startOffset, fault });
      },
      onComment: ignore,
      onEof: ignore,
      onNullCharacter: ignore,
      onWhitespaceCharacter: ignore,
    },
  );
  tokenizer.write(source, true);

  const all = faults.concat(matcher.finish().slice(0, MOST_OF_A_KIND));
  for (const { element } of all) if (element) element.count = counts.get(element.name) ?? 0;
  return all.sort((first, second) => first.line - second.line || first.column - second.column);
}

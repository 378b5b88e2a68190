import type { SourceFiles } from '../../source-files.js';
import type { Declaration, Token } from '../cascade/styles.js';
import { CssDeclaration } from '../css/adapter.js';
import type { AuthoredStyle, StyleAdapter, StyleSearch } from '../style-adapter.js';
import { type ColourText, isSameHue, WrittenColour } from '../written-colour.js';
import { FadedVariable } from './faded-variable.js';
import { findRuleHome } from './home.js';
import { findWritten, type Match } from './match.js';
import type { DeclarationSource } from './rules.js';
import { definitionOf } from './sass-colours.js';
import { coloursIn, isComputed, partsOf, type ValuePart } from './values.js';

function textIn({ block, start, property, valueStart }: DeclarationSource, part: ValuePart): ColourText {
  const { file, offset } = block.sheet;
  return {
    file,
    start: offset + valueStart + part.start,
    text: part.text,
    holder: { name: property, start: offset + start },
    isVariable: property.startsWith('--'),
  };
}

/** The colour itself, or else the variable that holds it, or else the code that computes it. */
async function colourIn(match: Match, token: Token, files: SourceFiles): Promise<AuthoredStyle | undefined> {
  const { sheet, written, isGuess } = match;
  const { source } = written;
  const parts = source ? partsOf(source.value).filter(({ text }) => isComputed(text)) : [];
  const code = parts.length === 1 ? parts[0] : undefined;
  const literal = coloursIn(source?.value ?? '', token.wrapper).find(
    ({ colour, text }) => isSameHue(colour, token.colour) && !code?.text.includes(text),
  );
  if (source && literal) return new WrittenColour(textIn(source, literal));

  const faded = source && code && FadedVariable.at(textIn(source, code));
  if (faded && !isGuess) return faded;
  const origin = sheet.colourOriginOf
    ? sheet.colourOriginOf(written, token)
    : source && code && (await definitionOf(code.text, token.colour, source.block, files));
  if (origin) return new WrittenColour(origin);
  // Vue's v-bind() is a value of the component's, which may change.
  const isReplaceable = source && code && !isGuess && !token.wrapper && !token.fade && !code.text.startsWith('v-bind');
  return isReplaceable ? new WrittenColour({ ...textIn(source, code), isExpression: true }) : undefined;
}

const declarationAt = ({ block, ...place }: DeclarationSource, served: Declaration): Declaration => ({
  ...served,
  ...place,
  sheet: block.sheet,
});

async function find(search: StyleSearch): Promise<AuthoredStyle | undefined> {
  const { context, declaration, token } = search;
  const match = await findWritten(search, token);
  if (match && token) return colourIn(match, token, context.files);
  const source = match?.isGuess ? undefined : match?.written.source;
  return source && new CssDeclaration(declarationAt(source, declaration));
}

/** For sheets that a development server or a build makes from the project's: CSS modules, Sass and scoped styles. */
export const compiledAdapter: StyleAdapter = { find, findHome: findRuleHome };

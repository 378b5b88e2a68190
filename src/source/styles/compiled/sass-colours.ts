import type { AtRule, Declaration } from 'postcss';
import type { Rgba } from '../../../page/colour/colour.js';
import type { SourceFiles } from '../../source-files.js';
import { colourOf } from '../cascade/colour-tokens.js';
import type { Token } from '../cascade/styles.js';
import { projectFiles } from '../project-files.js';
import { type ColourText, isSameHue } from '../written-colour.js';
import { type Block, blocksOf } from './blocks.js';
import type { SassOutput } from './sass.js';
import { coloursIn } from './values.js';

// A colour gets to a declaration through variables, maps, mixins and loops, which no source map follows. So Sass is run
// once more, with each colour of the project changed a little and in a way of its own. The result names the colour.

interface Literal extends ColourText {
  block: Block;
  colour: Rgba;
}

/** A name counts only as a whole value, because it may also be a key of a map. */
const LITERAL =
  /#[\da-f]{3,8}\b|\b(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch))\([^()$]*\)|(?<=:[ \t]*)[a-z]+(?=[ \t]*(?:[;,)!]|$))/gim;
const HOLDER = /["']?([$@]?[\w-]+)["']?\s*:\s*$/;

const channelsOf = (colour: Rgba): number[] => colour.slice(0, 3).map(Math.round);

function literalsIn(block: Block): Literal[] {
  const { text, file, offset } = block.sheet;
  return [...text.matchAll(LITERAL)].flatMap(({ index, 0: written }) => {
    const colour = colourOf(written);
    if (!colour || colour[3] === 0) return [];
    const lineStart = text.lastIndexOf('\n', index) + 1;
    const before = text.slice(lineStart, index);
    const holder = HOLDER.exec(before) ?? /@include\s+([\w.-]+)[^;]*$/.exec(before);
    const start = offset + index;
    return {
      block,
      file,
      start,
      text: written,
      colour,
      isVariable: true,
      holder: { name: holder?.[1] ?? 'color', start: holder ? offset + lineStart + holder.index : start },
    };
  });
}

/** The nearest channels to a colour's that are not taken. */
function freeChannelsNear(colour: Rgba, taken: ReadonlyMap<string, unknown>): number[] {
  for (let count = 1; ; count++) {
    const steps = [count % 16, (count >> 4) % 16, count >> 8];
    const channels = channelsOf(colour).map((each, at) => each + (each < 128 ? 1 : -1) * (steps[at] as number));
    if (!taken.has(`${channels}`)) return channels;
  }
}

/** Finds the colour in the project's Sass that a colour in the compiled sheet is. */
export class SassColours {
  /** By the channels that stand for each in the second run. */
  private readonly literals = new Map<string, Literal | undefined>();
  private readonly marked: (Declaration | AtRule)[] | undefined;
  private readonly output: SassOutput;

  constructor(output: SassOutput) {
    this.output = output;
    const literals = output.blocks.flatMap(literalsIn);
    for (const { colour } of literals) this.literals.set(`${channelsOf(colour)}`, undefined);
    const texts = new Map(output.blocks.map((block) => [block, block.sheet.text]));
    for (const literal of literals.toReversed()) {
      const channels = freeChannelsNear(literal.colour, this.literals);
      this.literals.set(`${channels}`, literal);
      const text = texts.get(literal.block) as string;
      const start = literal.start - literal.block.sheet.offset;
      const hex = [...channels, ...(literal.colour[3] < 1 ? [Math.round(literal.colour[3] * 255)] : [])]
        .map((channel) => channel.toString(16).padStart(2, '0'))
        .join('');
      texts.set(literal.block, `${text.slice(0, start)}#${hex}${text.slice(start + literal.text.length)}`);
    }
    const marked = literals.length > 0 ? output.recompile((block) => texts.get(block) as string) : undefined;
    this.marked = marked?.length === output.nodes.length ? marked : undefined;
  }

  /** `index` is that of a declaration in the output. Nothing for a colour that is computed, or is a library's. */
  originOf(index: number, token: Token): ColourText | undefined {
    const [node, marked] = [this.output.nodes[index], this.marked?.[index]];
    if (node?.type !== 'decl' || marked?.type !== 'decl' || node.value === marked.value) return undefined;
    const nth = coloursIn(node.value, token.wrapper).findIndex(({ colour }) => isSameHue(colour, token.colour));
    const colour = coloursIn(marked.value, token.wrapper)[nth]?.colour;
    const literal = colour && this.literals.get(`${channelsOf(colour)}`);
    return literal && isSameHue(literal.colour, token.colour) ? literal : undefined;
  }
}

/** Where Sass can't be run: the one definition of a variable in the project that has this colour. */
export async function definitionOf(
  variable: string,
  colour: Rgba,
  block: Block,
  files: SourceFiles,
): Promise<ColourText | undefined> {
  const name = /^(?:[\w-]+\.)?([$@][\w-]+)$/.exec(variable)?.[1];
  if (!name) return undefined;
  const definitionsIn = (each: Block): Literal[] =>
    literalsIn(each).filter((literal) => literal.holder.name === name && isSameHue(literal.colour, colour));
  const near = definitionsIn(block);
  const sheets = near.length > 0 ? [] : await projectFiles(files, '**/*.{scss,sass,less}');
  const found = [...near, ...sheets.flatMap(blocksOf).flatMap(definitionsIn)];
  return found.length === 1 ? found[0] : undefined;
}

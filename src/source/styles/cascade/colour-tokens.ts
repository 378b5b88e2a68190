import { rgb } from 'culori';
import valueParser, { type FunctionNode, type Node } from 'postcss-value-parser';
import type { Rgba } from '../../../page/colour/colour.js';
import { toRgba } from '../../../page/colour/computed-colour.js';

/** A declaration whose value can be read. Offsets are in its sheet. */
export interface Valued {
  value: string;
  valueStart: number;
}

/** The text that an author wrote for a colour. */
export interface ColourToken<Declaration extends Valued = Valued> {
  declaration: Declaration;
  start: number;
  text: string;
  /** Set where the text is only the channels, as a custom property holds them for `rgb(var(--ink) / 50%)`. */
  wrapper?: { name: string; alpha: number };
  /** Set where the colour is made translucent outside the text, as by `color-mix()`. `colour` is the result. */
  fade?: number;
  colour: Rgba;
}

/** Gives the declaration of a custom property that holds where another uses it. */
export type Lookup<Declaration> = (name: string, user: Declaration) => Promise<Declaration | undefined>;

const COLOUR_FUNCTION = /^(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color)$/i;
const MOST_STEPS = 16;

export function colourOf(text: string, wrapper?: ColourToken['wrapper']): Rgba | undefined {
  // Culori takes hexadecimal digits without their sign too.
  if (!wrapper && /^[\da-f]+$/i.test(text)) return undefined;
  const parsed = rgb(
    (wrapper ? `${wrapper.name.replace(/a$/i, '')}(${text})` : text).toLowerCase().replace(/\s+/g, ' '),
  );
  return parsed && toRgba(parsed, wrapper?.alpha ?? parsed.alpha);
}

export const faded = ([red, green, blue, alpha]: Rgba, fade = 1): Rgba => [red, green, blue, alpha * fade];

const isVariable = (node: Node | undefined): node is FunctionNode =>
  node?.type === 'function' && node.value.toLowerCase() === 'var';
const partsOf = (nodes: Node[]): Node[] => nodes.filter(({ type }) => type === 'word' || type === 'function');

/** For `color-mix(in oklab, red 40%, transparent)`, which is how Tailwind makes a colour translucent. */
function fadingIn({ value, nodes }: FunctionNode): { colour: Node; fade: number } | undefined {
  const [colour, share, other] = partsOf(nodes).slice(2);
  const isFading = value.toLowerCase() === 'color-mix' && other?.value === 'transparent' && share?.value.endsWith('%');
  return isFading && colour && share ? { colour, fade: Number.parseFloat(share.value) / 100 } : undefined;
}

/** The colours in a declaration's value, through custom properties and their fallbacks. */
export async function colourTokensOf<Declaration extends Valued>(
  first: Declaration,
  lookUp: Lookup<Declaration>,
): Promise<ColourToken<Declaration>[]> {
  let steps = 0;
  type Part = { node: Node; declaration: Declaration };

  async function expand(nodes: Node[], declaration: Declaration): Promise<Part[]> {
    const parts: Part[] = [];
    for (const node of partsOf(nodes)) {
      if (!isVariable(node)) parts.push({ node, declaration });
      else if (steps++ < MOST_STEPS) {
        const [name, ...fallback] = partsOf(node.nodes);
        const custom = name && (await lookUp(name.value, declaration));
        parts.push(
          ...(custom && custom.value !== 'initial'
            ? await expand(valueParser(custom.value).nodes, custom)
            : await expand(fallback, declaration)),
        );
      }
    }
    return parts;
  }

  function tokenOf(from: Part, to: Part, wrapper?: ColourToken['wrapper']): ColourToken<Declaration>[] {
    const { declaration } = from;
    const text = declaration.value.slice(from.node.sourceIndex, to.node.sourceEndIndex);
    const colour = declaration === to.declaration && colourOf(text, wrapper);
    return colour
      ? [{ declaration, start: declaration.valueStart + from.node.sourceIndex, text, wrapper, colour }]
      : [];
  }

  async function search(nodes: Node[], declaration: Declaration): Promise<ColourToken<Declaration>[]> {
    const tokens: ColourToken<Declaration>[] = [];
    for (const part of await expand(nodes, declaration)) {
      const { node } = part;
      const fading = node.type === 'function' && fadingIn(node);
      if (fading) {
        const { colour, fade } = fading;
        for (const token of await search([colour], part.declaration))
          tokens.push({ ...token, fade, colour: faded(token.colour, fade) });
      } else if (node.type !== 'function' || (COLOUR_FUNCTION.test(node.value) && !node.nodes.some(isVariable)))
        tokens.push(...tokenOf(part, part));
      else if (node.value.toLowerCase() === 'light-dark') tokens.push(...(await search(node.nodes, part.declaration)));
      else if (COLOUR_FUNCTION.test(node.value)) {
        const [one, , three, opacity] = await expand(node.nodes, part.declaration);
        const alpha = opacity
          ? Number.parseFloat(opacity.node.value) / (opacity.node.value.endsWith('%') ? 100 : 1)
          : 1;
        if (one && three && alpha >= 0) tokens.push(...tokenOf(one, three, { name: node.value, alpha }));
      }
    }
    return tokens;
  }
  return search(valueParser(first.value).nodes, first);
}

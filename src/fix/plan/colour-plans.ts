import { type Message, msg } from '../../messages/message.js';
import { contrastRatio, over, type Rgba, toHex } from '../../page/colour/colour.js';
import { groupsByKey } from '../../page/groups.js';
import { shorten } from '../../page/strings.js';
import { LINK_CONTRAST } from '../../rules/names/links-in-prose.js';
import type { SourceTag } from '../../source/adapters/source-tag.js';
import { Refusal } from '../../source/refusal.js';
import { colourOf } from '../../source/styles/cascade/colour-tokens.js';
import type { Token } from '../../source/styles/cascade/styles.js';
import { type ColourEdit, scopedRuleOf } from '../../source/styles/css/colour-scopes.js';
import { wholeColourOf } from '../../source/styles/css/declaration-text.js';
import { shadesOf, type Written } from '../../source/styles/css/shades.js';
import type { AuthoredStyle, StyleHome } from '../../source/styles/style-adapter.js';
import type { StyleEditor } from '../../source/styles/style-editor.js';
import type { ColourUse, PageTrace, StylePlace } from '../../source/traced.js';
import { type Choice, type ContrastNeed, chooseShade, meets, type Palette } from './colour-choice.js';
import type { Plan } from './plan.js';

/** One value for a colour, and the change that writes it. */
export interface Recolouring extends Omit<Plan, 'cases'> {
  suits(edit: ColourEdit): boolean;
  /** Whether the edit is for a link that this value would hide among the words around it. */
  losesLink(edit: ColourEdit): boolean;
}

const isLostWith =
  ({ colour }: Choice) =>
  ({ among, contrast }: ColourEdit): boolean =>
    among !== undefined && contrastRatio(over(colour, contrast.background), among) < LINK_CONTRAST;

const needOf = ({ property, contrast }: Pick<ColourEdit, 'property' | 'contrast'>): ContrastNeed => ({
  isBackground: property === 'background-color',
  contrast,
});

/** Whether a colour is in a custom property that a background uses, in its own sheet or in its user's. */
function paintsBackgrounds({ token, declaration }: StylePlace): boolean {
  const name = token?.declaration.property ?? '';
  const use = /^--[\w-]+$/.test(name) && new RegExp(`[{;\\s]background[\\w-]*\\s*:[^;{}]*var\\(\\s*${name}\\s*[,)]`);
  return use && [token?.declaration, declaration].some((each) => use.test(each?.sheet.text ?? ''));
}

function requireShade(palette: Palette, edits: readonly ColourEdit[], passing: readonly ContrastNeed[]): Choice {
  const { scope, element } = edits[0] as ColourEdit;
  const options = { mayFlip: scope !== undefined, fillsBoxes: paintsBackgrounds(element) };
  const choice = chooseShade(palette, edits.map(needOf), passing, options);
  if (choice) return choice;
  throw new Refusal(
    'no-colour',
    passing.length > 0
      ? msg`No shade of ${palette.text} has enough contrast in all the places that share it`
      : msg`No shade of ${palette.text} has enough contrast here`,
  );
}

/** As they were seen on screen, and as they were written. */
function oldColoursOf(edits: readonly ColourEdit[]): Rgba[] {
  const colours = new Map<string, Rgba>();
  for (const { property, contrast, element } of edits) {
    const seen = property === 'background-color' ? contrast.background : contrast.foreground;
    colours.set(`${seen}`, seen);
    if (element.token) colours.set(`${element.token.colour}`, element.token.colour);
  }
  return [...colours.values()];
}

/** A shade's text may be only the channels of a colour, or an opacity. */
const cssColourOf = (token: Token, { text, colour }: Choice): string =>
  [text, wholeColourOf(token, text)].find((whole) => colourOf(whole)) ??
  (token.wrapper ? wholeColourOf(token, text) : toHex(colour));

/** A new declaration keeps the author's notation, unless that is only a part of the colour. */
function startingColourOf({ contrast, element: { token } }: ColourEdit): Written {
  const isWhole = token && !token.wrapper && !token.fade;
  return isWhole ? token : { text: toHex(contrast.foreground), colour: contrast.foreground };
}

function describeChange(
  { declaration: { property, selector }, text }: Token,
  { spelling }: AuthoredStyle,
  choice: Choice,
  isOverride: boolean,
): Message {
  if (spelling && !isOverride) {
    const chosen = choice.name ?? choice.text;
    return spelling.holder
      ? msg`Change ${spelling.holder} from ${spelling.text} to ${chosen}.`
      : msg`Change ${spelling.text} to ${chosen}.`;
  }
  if (!selector || property.startsWith('--')) {
    return isOverride
      ? msg`Override ${property} from ${text} to ${choice.text}.`
      : msg`Change ${property} from ${text} to ${choice.text}.`;
  }
  const where = shorten(selector, 60);
  return isOverride
    ? msg`Override ${property} from ${text} to ${choice.text} for ${where}.`
    : msg`Change ${property} from ${text} to ${choice.text} for ${where}.`;
}

/** Gives each colour one value, for all the edits that ask for it. */
export class ColourPlanner {
  private readonly editor: StyleEditor;
  /** The uses that have enough contrast now, by the key of their colour. */
  private readonly passing: Map<string, ColourUse[]>;

  constructor(editor: StyleEditor, traces: readonly PageTrace[]) {
    this.editor = editor;
    const uses = traces.flatMap((trace) => trace.uses);
    this.passing = groupsByKey(uses, ({ key }) => key);
  }

  /** The same for the edits that must get one value. */
  keyOf(edit: ColourEdit): string {
    const { token, authored, mainSheet, host, home } = edit.element;
    // A style that is written for the element itself needs no selector, so the first scope is enough.
    if (home && edit.scope && !edit.scope.isOnBackdrop) throw new Refusal();
    if (home && edit.scope) return `${home.key} ${edit.property}`;
    if (edit.scope) return `${mainSheet?.id ?? host.url} ${scopedRuleOf(edit).key} ${edit.property}`;
    if (!token || !authored) throw new Refusal();
    return authored.keyOf(token);
  }

  /** The edits have one key. `tags` are those of the elements that they are for. */
  recolour(edits: readonly ColourEdit[], tags: readonly SourceTag[]): Recolouring {
    const { scope, element } = edits[0] as ColourEdit;
    if (!scope) return this.whereWritten(edits, tags);
    return element.home ? this.atHome(edits, element.home) : this.byNewRule(edits);
  }

  private whereWritten(edits: readonly ColourEdit[], tags: readonly SourceTag[]): Recolouring {
    const first = edits[0] as ColourEdit;
    const { token, authored } = first.element;
    if (!token || !authored) throw new Refusal();
    const palette: Palette = {
      text: authored.spelling?.text ?? token.text,
      colour: token.colour,
      shades: (direction) => authored.shadesOf(token, direction),
    };
    const passing = this.passing.get(authored.keyOf(token)) ?? [];
    const choice = requireShade(palette, edits, passing.map(needOf));
    const places = edits.map(({ element }) => element);
    const { remark, ...change } = this.editor.change(
      places,
      { kind: 'colour', token, text: choice.text, name: choice.name },
      tags,
    );
    const what = describeChange(token, authored, choice, Boolean(remark));
    const isVariable = authored.isVariable ?? token.declaration.property.startsWith('--');
    return {
      ...change,
      description: remark ? msg`${what} ${remark}.` : what,
      isSafe: !remark && !choice.isDrastic && !authored.needsReview && !edits.some(isLostWith(choice)),
      colourChange: { from: oldColoursOf(edits), to: choice.colour, isVariable },
      newColour: {
        text: cssColourOf(token, choice),
        name: choice.name,
        isBackground: first.property === 'background-color',
      },
      suits: (edit) => meets(choice.colour, needOf(edit)),
      losesLink: isLostWith(choice),
    };
  }

  private atHome(edits: readonly ColourEdit[], home: StyleHome): Recolouring {
    const first = edits[0] as ColourEdit;
    const { property } = first;
    const written = startingColourOf(first);
    const shades: Palette['shades'] = (direction) =>
      home.shadesOf?.(property, written.colour, direction) ?? shadesOf(written, direction);
    const choice = requireShade({ ...written, shades }, edits, []);
    return {
      edits: home.set({ [property]: choice.text }, choice.name),
      links: [],
      description: choice.name ? msg`Use ${choice.name}.` : msg`Set ${property}: ${choice.text}.`,
      isSafe: false,
      colourChange: { from: oldColoursOf(edits), to: choice.colour, isVariable: false },
      newColour: { text: choice.text, name: choice.name, isBackground: property === 'background-color' },
      suits: (edit) => meets(choice.colour, needOf(edit), true),
      losesLink: isLostWith(choice),
    };
  }

  private byNewRule(edits: readonly ColourEdit[]): Recolouring {
    const first = edits[0] as ColourEdit;
    const { property } = first;
    const written = startingColourOf(first);
    const choice = requireShade({ ...written, shades: (direction) => shadesOf(written, direction) }, edits, []);
    const places = edits.map((edit) => edit.element);
    const { selector, repeated } = scopedRuleOf(first);
    const { rules } = this.editor;
    const change = repeated
      ? rules.repeat(places, repeated.declaration, repeated.condition, `${property}: ${choice.text}`)
      : rules.addRule(places, selector, { [property]: choice.text });
    return {
      ...change,
      description: msg`Add a rule that gives ${shorten(selector, 60)} the ${property} ${choice.text}.`,
      isSafe: false,
      colourChange: { from: oldColoursOf(edits), to: choice.colour, isVariable: false },
      newColour: { text: choice.text, isBackground: property === 'background-color' },
      suits: (edit) => meets(choice.colour, needOf(edit), true),
      losesLink: isLostWith(choice),
    };
  }
}

import { groupBy } from '../../audit/grouping.js';
import { type Rgba, toHex } from '../../page/colour/colour.js';
import { shorten } from '../../page/strings.js';
import type { StyleEdit } from '../../rules/fixes.js';
import { Refusal } from '../../source/refusal.js';
import { type Declaration, keyOf, type Token } from '../../source/styles/cascade/styles.js';
import type { StyleEditor } from '../../source/styles/css/editor.js';
import { narrowed, withoutPseudoElement } from '../../source/styles/css/rule-text.js';
import type { PageTrace, StylePlace } from '../../source/traced.js';
import { type ContrastNeed, chooseShade, meets } from './colour-choice.js';
import type { Plan } from './plan.js';

export type ColourEdit = Extract<StyleEdit<StylePlace>, { kind: 'colour' }>;

/** One value for a colour, and the change that writes it. */
export interface Recolouring extends Omit<Plan, 'cases'> {
  suits(edit: ColourEdit): boolean;
}

/** A new rule for some of a colour's uses. */
interface Scoped {
  key: string;
  selector: string;
  /** Set where it is the colour's own rule again, under a condition. */
  repeated?: { declaration: Declaration; condition: string };
}

const tokenKeyOf = ({ declaration, start }: Token): string => `${declaration.sheet.id} ${start}`;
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

/** Gives each colour one value, for all the edits that ask for it. */
export class ColourPlanner {
  private readonly editor: StyleEditor;
  private readonly passing: Map<string, ContrastNeed[]>;

  constructor(editor: StyleEditor, traces: readonly PageTrace[]) {
    this.editor = editor;
    const uses = groupBy(
      traces.flatMap((trace) => trace.uses),
      ({ token }) => tokenKeyOf(token),
    );
    this.passing = new Map(uses.map((ofToken) => [tokenKeyOf(ofToken[0]?.token as Token), ofToken.map(needOf)]));
  }

  /** The same for the edits that must get one value. */
  keyOf(edit: ColourEdit): string {
    const { token, mainSheet, host } = edit.element;
    if (edit.scope) return `${mainSheet?.id ?? host.url} ${this.scopedOf(edit).key} ${edit.property}`;
    if (!token) throw new Refusal();
    return tokenKeyOf(token);
  }

  recolour(edits: readonly ColourEdit[]): Recolouring {
    const first = edits[0] as ColourEdit;
    const { token } = first.element;
    const places = edits.map(({ element }) => element);
    const isShared = !first.scope;
    const painted: Rgba = first.contrast.foreground;
    const written = token && (isShared || !token.wrapper) ? token : { text: toHex(painted), colour: painted };
    const passing = isShared ? (this.passing.get(this.keyOf(first)) ?? []) : [];
    const choice = chooseShade(written, edits.map(needOf), passing, {
      mayFlip: !isShared,
      fillsBoxes: paintsBackgrounds(first.element),
    });
    if (!choice)
      throw new Refusal(
        `No shade of ${written.text} has enough contrast${passing.length > 0 ? ' in all the places that share it' : ' here'}`,
      );
    const suits = (edit: ColourEdit): boolean => meets(choice.colour, needOf(edit), !isShared);
    const seen = edits.flatMap(({ property, contrast, element }) => [
      property === 'background-color' ? contrast.background : contrast.foreground,
      ...(element.token ? [element.token.colour] : []),
    ]);
    const colourChange = {
      from: [...new Map(seen.map((colour) => [`${colour}`, colour])).values()],
      to: choice.colour,
      isVariable: isShared && Boolean(token?.declaration.property.startsWith('--')),
    };
    const newColour = {
      text: isShared && token?.wrapper ? `${token.wrapper.name}(${choice.text})` : choice.text,
      isBackground: first.property === 'background-color',
    };

    if (!isShared || !token) {
      const { selector, repeated } = this.scopedOf(first);
      const change = repeated
        ? this.editor.repeat(places, repeated.declaration, repeated.condition, `${first.property}: ${choice.text}`)
        : this.editor.addRule(places, selector, { [first.property]: choice.text });
      const description = `Add a rule that gives ${shorten(selector, 60)} the ${first.property} ${choice.text}.`;
      return { ...change, description, isSafe: false, colourChange, newColour, suits };
    }
    const { declaration, start, text } = token;
    const { property, value, valueStart, selector } = declaration;
    const whole = value.slice(0, start - valueStart) + choice.text + value.slice(start - valueStart + text.length);
    const isShorthand = /^(background|outline|border(-bottom|-block(-end)?)?)$/.test(property);
    const alone = token.wrapper ? `${token.wrapper.name}(${choice.text})` : choice.text;
    const instead = isShorthand ? `${property}-color: ${alone}` : `${property}: ${whole}`;
    const { remark, ...change } = this.editor.rewrite(
      places,
      declaration,
      { start, end: start + text.length, text: choice.text },
      [instead],
    );
    const what = `${property} from ${text} to ${choice.text}${selector && !property.startsWith('--') ? ` for ${shorten(selector, 60)}` : ''}`;
    return {
      ...change,
      description: remark ? `Override ${what}. ${remark}.` : `Change ${what}.`,
      isSafe: !remark && !choice.isDrastic,
      colourChange,
      newColour,
      suits,
    };
  }

  /** The rule that paints a background tells its elements from their like elsewhere, such as those of a dark theme. */
  private scopedOf(edit: ColourEdit): Scoped {
    const { selector = '', isOnBackdrop } = edit.scope ?? {};
    const { backdrop, declaration } = edit.element;
    if (isOnBackdrop && (backdrop?.origin !== 'rule' || /^(html|body|:root|\*)$|::/.test(backdrop.selector)))
      throw new Refusal();
    // A pseudo-element is a level of its own, and its selector is about the element.
    const levelOf = ({ depth }: Declaration): number => Math.max(depth - (edit.pseudo ? 1 : 0), 0);
    const [scope, level] = isOnBackdrop && backdrop ? [backdrop.selector, levelOf(backdrop)] : [selector, 0];
    if (declaration?.origin === 'rule' && levelOf(declaration) <= level) {
      if (withoutPseudoElement(declaration.selector) === scope) throw new Refusal();
      const condition = `:where(${scope}${levelOf(declaration) < level ? ' *' : ''})`;
      return {
        key: keyOf(declaration) + condition,
        selector: narrowed(declaration.selector, condition),
        repeated: { declaration, condition },
      };
    }
    // A colour that is inherited is beaten by any rule, so one with no specificity leaves all others in force.
    // That takes in a reset such as `color: inherit`, which the rule for the element's own like must beat.
    const isInherited = declaration !== undefined && levelOf(declaration) > level;
    const from =
      isInherited && declaration.origin === 'rule' && !/^(html|body|:root)$/.test(declaration.selector)
        ? `:where(${declaration.selector} *)`
        : '';
    const own = isInherited
      ? `${isOnBackdrop ? `:where(${scope})` : scope}${from}${edit.pseudo ?? ''}`
      : this.editor.selectorFor(edit, level > 0 ? `${scope} ${selector}` : scope);
    return { key: own, selector: own };
  }
}

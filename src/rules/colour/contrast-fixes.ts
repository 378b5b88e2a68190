import { backgroundOf } from '../../page/colour/background.js';
import { canvasColoursOf } from '../../page/colour/canvas.js';
import { over, type Rgba } from '../../page/colour/colour.js';
import { opacityGroupsOf } from '../../page/colour/layers.js';
import type { PageElement } from '../../page/element.js';
import { closestFact } from '../../page/facts.js';
import {
  type Contrast,
  changeDeclaration,
  type Fix,
  recolour,
  type Styled,
  safeFix,
  safeIf,
  suggest,
} from '../fixes.js';
import { linkSetApartBy, underline } from '../names/underlining.js';
import type { Rule } from '../rule.js';
import { kindSelectorOf, styleSelectorOf } from '../style-selector.js';
import { backgroundGivesWay } from './contrast-verdicts.js';

export const BACKGROUND = 'background-color';

const backdropAround = closestFact((element) => backgroundOf(element) !== null && !/^(html|body)$/.test(element.tag));

export const opacityOf = (element: PageElement): number =>
  opacityGroupsOf(element).reduce((product, { paint }) => product * (paint.opacity || 1), 1);

export const textPropertyOf = ({ tag }: PageElement): string => (tag.startsWith('svg:') ? 'fill' : 'color');

/** The colour is changed for all that share it. If no value suits them all, it is changed for those on this backdrop. */
export function recolourings(styled: Styled, property: string, contrast: Contrast): Fix[] {
  const { element } = styled;
  const selector = styleSelectorOf(element, element.parent && backdropAround(element.parent));
  return [
    safeFix('', recolour(styled, property, contrast)),
    suggest('', recolour(styled, property, contrast, { selector: kindSelectorOf(element), isOnBackdrop: true })),
    suggest('', recolour(styled, property, contrast, { selector })),
  ];
}

/** A link's new colour may be too close to that of the words around it (WCAG 1.4.1). An underline then sets it apart. */
function withUnderlineIfLost(fixes: Fix[], { element, state, pseudo }: Styled, { foreground }: Contrast): Fix[] {
  const found = state || pseudo ? undefined : linkSetApartBy(foreground, element);
  if (!found) return fixes;
  const { link, among } = found;
  const underlining = underline(link);
  return fixes.map(({ isSafe, edits }) =>
    safeIf(isSafe, 'Underline links in running text.', ...edits.map((edit) => ({ ...edit, among })), underlining),
  );
}

/** The cause and the fixes of a rule whose verdicts hold a `Contrast` of text. */
export function textContrastMending(
  subjectOf: (element: PageElement) => Styled = (element) => ({ element }),
): Pick<Rule, 'cause' | 'fix'> {
  return {
    cause(element, { data }) {
      const contrast = data as Contrast | undefined;
      const properties = [textPropertyOf(element), ...(contrast ? [BACKGROUND] : [])];
      if (contrast && backgroundGivesWay(contrast)) properties.reverse();
      return properties.map((property) => ({ ...subjectOf(element), property, contrast }));
    },
    fix(element, { data }) {
      if (!data) return undefined;
      const styled = subjectOf(element);
      const contrast = { ...(data as Contrast), opacity: opacityOf(element) };
      const ofText = recolourings(styled, textPropertyOf(element), contrast);
      const ofBackground = recolour(styled, BACKGROUND, contrast);
      const unfaded = opacityGroupsOf(element).map((group) =>
        changeDeclaration({ element: group }, 'opacity', { value: '1' }),
      );
      return [
        ...(backgroundGivesWay(contrast)
          ? [safeFix('', ofBackground), ...ofText.slice(1)]
          : [...withUnderlineIfLost(ofText, styled, contrast), suggest('', ofBackground)]),
        ...(unfaded.length > 0 ? [suggest('Raise the opacity to 1.', ...unfaded)] : []),
      ];
    },
  };
}

/** What an element's ancestors paint behind it, leaving out their images. */
export function backdropColourOf({ parent, page }: PageElement): Rgba | undefined {
  const coats: Rgba[] = [];
  for (let next = parent; next && coats[0]?.[3] !== 1; next = next.parent) {
    const colour = backgroundOf(next)?.colour;
    if (colour) coats.unshift(colour);
  }
  const [canvas] = canvasColoursOf(page);
  return canvas && coats.reduce((beneath, coat) => over(coat, beneath), canvas);
}

import { msg, sentences } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { boxOf, heightOf, linesOf, pixels } from '../../page/layout/box.js';
import { visibleLinesOf } from '../../page/layout/clipping.js';
import { ownTextsOf } from '../../page/text.js';
import { changeDeclaration, safeFix } from '../fixes.js';
import { fail, type Rule } from '../rule.js';

type SpacingProperty = 'letter-spacing' | 'word-spacing' | 'line-height';

const inlineStyleOf = (element: PageElement): CSSStyleDeclaration | undefined => (element.dom as HTMLElement).style;

function takesFromParent(value: string | undefined): boolean {
  return !value || /^(inherit|unset|revert(-layer)?)$/.test(value);
}

function spacingOf(element: PageElement, property: SpacingProperty): number {
  const value = element.style.getPropertyValue(property);
  const fontSize = pixels(element.style.fontSize);
  if (value.endsWith('%')) return pixels(value) / 100;
  if (property !== 'line-height' || value !== 'normal') return pixels(value) / fontSize;
  // The font decides a normal line height, and a line of text is that high.
  return heightOf(visibleLinesOf(element)[0] ?? boxOf(element)) / fontSize;
}

function wraps(element: PageElement): boolean {
  return ownTextsOf(element).some((text) => {
    const breaks = /^(normal|nowrap)$/.test(element.style.whiteSpace) ? 0 : text.text.trim().split('\n').length - 1;
    return new Set(linesOf(element, text).map((line) => Math.round(line.top))).size > breaks + 1;
  });
}

/** The elements that take a property from this one: no style attribute or style sheet gives them another value. */
function heirsOf(source: PageElement, property: SpacingProperty): PageElement[] {
  const heirs = new Set([source]);
  for (const element of source.descendants) {
    const { parent } = element;
    if (!parent || !heirs.has(parent) || !takesFromParent(inlineStyleOf(element)?.getPropertyValue(property))) continue;
    const isSame = element.style.getPropertyValue(property) === parent.style.getPropertyValue(property);
    if (isSame || Math.abs(spacingOf(element, property) - spacingOf(parent, property)) < 0.001) heirs.add(element);
  }
  return [...heirs];
}

/** Criterion 1.4.12: `!important` in a style attribute beats the style sheets with which people widen text. */
export function lockedSpacing(
  property: SpacingProperty,
  least: number,
): Pick<Rule, 'targets' | 'check' | 'cause' | 'fix'> {
  return {
    targets: (page) =>
      page.withAttribute('style').filter((element) => {
        const style = element.attribute('style')?.includes('!') ? inlineStyleOf(element) : undefined;
        return (
          style?.getPropertyPriority(property) === 'important' && !takesFromParent(style.getPropertyValue(property))
        );
      }),
    check(source) {
      const tight = heirsOf(source, property).find(
        (element) =>
          element.isHtml &&
          visibleLinesOf(element).length > 0 &&
          spacingOf(element, property) < least - 0.001 &&
          (property !== 'line-height' || wraps(element)),
      );
      if (!tight) return undefined;
      return fail(
        sentences(
          msg`!important locks ${property} at ${Number(spacingOf(tight, property).toFixed(2))} times the font size, and readers must be able to raise it to ${least}.`,
          'Remove !important.',
        ),
      );
    },
    cause: (element) => [{ element, property }],
    fix: (element) =>
      safeFix(msg`Remove !important from ${property}.`, changeDeclaration({ element }, property, { important: false })),
  };
}

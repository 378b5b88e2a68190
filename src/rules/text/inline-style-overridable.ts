import { msg } from '../../messages/message.js';
import { leadingTextOf } from '../../page/text.js';
import { isShown } from '../../page/visibility.js';
import { changeDeclaration, suggest } from '../fixes.js';
import { defineRule, fail } from '../rule.js';

/** What readers change for themselves. Spacing has rules of its own, as WCAG requires that it can be changed. */
const readersProperties = [
  'color',
  'background-color',
  'background-image',
  'font-family',
  'font-size',
  'font-style',
  'font-weight',
  'text-align',
  'text-decoration-line',
  'text-transform',
];

export const inlineStyleOverridable = defineRule({
  id: 'inline-style-overridable',
  summary: 'Inline styles for text are not !important',
  why: 'They overrule the extensions and style sheets with which people give a page the colours and type that they can read.',
  examples: {
    passed: '<p style="color: #333">Fares</p>',
    failed: '<p style="color: #333 !important">Fares</p>',
  },

  targets: (page) => page.withAttribute('style').filter((element) => element.attribute('style')?.includes('!')),
  check(element) {
    const { style } = element.dom as Partial<HTMLElement>;
    const locked = readersProperties.filter((property) => style?.getPropertyPriority(property) === 'important');
    if (locked.length === 0 || !isShown(element)) return;
    if (!/^(input|textarea)$/.test(element.tag) && !leadingTextOf(element, 10)) return;
    return fail(
      msg`!important in this style attribute locks ${locked} against readers’ own styles. Remove it, or move the style to a style sheet.`,
      { data: locked },
    );
  },
  cause: (element, { data }) => (data as string[]).map((property) => ({ element, property })),
  // The style may need it to win over one of the site's own.
  fix: (element, { data }) =>
    suggest(
      'Remove !important.',
      ...(data as string[]).map((property) => changeDeclaration({ element }, property, { important: false })),
    ),
});

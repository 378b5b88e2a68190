import { msg, sentences } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { pageFact } from '../../page/facts.js';
import type { Page } from '../../page/page.js';
import { hasLettersOrDigits } from '../../page/strings.js';
import { ownTextsOf } from '../../page/text.js';
import { controlRoles } from '../../standards/aria-roles.js';
import { quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { openBodyOf } from '../structure/open-body.js';
import { markByName } from './landmark-fixes.js';
import { isLandmark } from './landmarks.js';

/** What comes to the user by itself, and skip links, which must come before all else. */
function needsNoLandmark(element: PageElement): boolean {
  if (/^(alert|alertdialog|dialog|log|status|tooltip)$/.test(element.role ?? '')) return true;
  if (element.has('aria-live') || element.has('popover')) return true;
  return element.role === 'link' && /^#(?![/!])/.test(element.attribute('href') ?? '');
}

function contentOf(element: PageElement): string | undefined {
  const text = ownTextsOf(element).find((each) => hasLettersOrDigits(each.text))?.text;
  const isNamedPart = element.role === 'img' || controlRoles.has(element.role ?? '');
  return text ?? ((isNamedPart && element.name) || undefined);
}

/** The outermost elements with content and no landmark, each with the start of that content. */
const straysOn = pageFact((page: Page) => {
  const strays = new Map<PageElement, string>();
  const [body] = openBodyOf(page);
  // With no main landmark, nearly all is outside one, and `page-has-main` says what to do.
  if (!body || !page.withRole('main').some((main) => main.isExposed)) return strays;
  const outside: PageElement[] = [];
  const wrappers = new Set([body]);
  for (let index = body.order; index < body.end; index++) {
    const element = page.all[index] as PageElement;
    const isInside = element.isRendered && isLandmark(element);
    for (let up = isInside ? element.parent : null; up && !wrappers.has(up); up = up.parent) wrappers.add(up);
    if (isInside || !element.isRendered || needsNoLandmark(element)) index = element.end - 1;
    else outside.push(element);
  }
  let outermost = body;
  for (const element of outside) {
    if (wrappers.has(element) || wrappers.has(element.parent as PageElement)) outermost = element;
    const content = !strays.has(outermost) && element.isExposed && contentOf(element);
    if (content) strays.set(outermost, content);
  }
  return strays;
});

export const contentInLandmark = defineRule({
  id: 'content-in-landmark',
  summary: 'All content is inside a landmark',
  why: 'Screen reader users who move from landmark to landmark miss what lies between them.',
  techniques: ['ARIA11'],
  scope: 'page',
  examples: {
    passed: '<html lang="en"><body><main><h1>Fares</h1></main><footer>Call us on weekdays.</footer></body></html>',
    failed: '<html lang="en"><body><main><h1>Fares</h1></main><div>Call us on weekdays.</div></body></html>',
  },

  targets: (page) => [...straysOn(page).keys()],
  check: (element) =>
    fail(
      sentences(
        msg`${quote(straysOn(element.page).get(element) ?? '')} is outside every landmark.`,
        'Put it in <header>, <nav>, <main>, <aside> or <footer>.',
      ),
    ),
  fix: markByName,
});

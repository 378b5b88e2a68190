import { msg } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { tokens } from '../../page/strings.js';
import type { Fix } from '../fixes.js';
import { setAttribute, suggest } from '../fixes.js';
import { headingsOf, levelOf } from '../headings/outline.js';
import { named } from '../phrases.js';
import { landmarksOf } from './landmarks.js';

/** A role leaves the tag as it is, and so every style that selects it. */
const markAs = (box: PageElement, role: string): Fix =>
  suggest(msg`Add role="${role}" to ${named(box)}.`, setAttribute(box, 'role', role));

const isCalled = (box: PageElement, names: RegExp): boolean =>
  box.tag === 'div' &&
  !box.has('role') &&
  box.isExposed &&
  [box.keyword('id'), ...tokens(box.keyword('class'))].some((name) => names.test(name));

/** Marks the box that the author calls the content, if it holds the page's top heading and none of its frame. */
export function markMain({ page }: PageElement): Fix | undefined {
  const frame = landmarksOf(page).filter(({ role }) => /^(banner|contentinfo|main)$/.test(role ?? ''));
  const top = headingsOf(page).find(
    (heading) => levelOf(heading) === 1 && !frame.some((part) => part.contains(heading)),
  );
  const box = page
    .withTag('div')
    .find(
      (each) =>
        top &&
        each.contains(top) &&
        isCalled(each, /^(main|(main|page)?[-_]?content([-_]?(wrapper|area))?)$/) &&
        !frame.some((part) => each.contains(part)),
    );
  return box && !frame.some(({ role }) => role === 'main') ? markAs(box, 'main') : undefined;
}

const boxNames = {
  banner: /^((site|page)[-_]?)?header$|^masthead$/,
  complementary: /^sidebar$/,
  contentinfo: /^((site|page)[-_]?)?footer$/,
  navigation: /^(nav|navbar|navigation|breadcrumbs?)$/,
};

/** Gives a box the landmark that its id or class names. */
export function markByName(box: PageElement): Fix | undefined {
  const [role] = Object.entries(boxNames).find(([, names]) => isCalled(box, names)) ?? [];
  return role ? markAs(box, role) : undefined;
}

import type { FrameLocator, Locator, Page } from 'playwright-core';
import { STEP_INSIDE } from '../audit/selector.js';
import type { Step } from '../audit/steps.js';
import { explanationOf, PageError } from '../browser/page-error.js';
import { msg } from '../messages/message.js';
import { describeElement } from './wording.js';

/** In milliseconds: how long a step waits for its element. */
const PATIENCE = 10_000;
const PAUSE = 100;

type Role = Parameters<Page['getByRole']>[0];

/** Playwright's selectors pass through shadow roots by themselves, and have to be led into frames. */
async function scopeOf(page: Page, outerSelectors: string[]): Promise<Page | Locator | FrameLocator> {
  let scope: Page | Locator | FrameLocator = page;
  for (const selector of outerSelectors) {
    const outer: Locator = scope.locator(selector).first();
    const isFrame = await outer.evaluate((node) => /^i?frame$/.test(node.localName), undefined, { timeout: PATIENCE });
    scope = isFrame ? outer.contentFrame() : outer;
  }
  return scope;
}

/** The selector may hold an id that was made up for one load, so the role and the name count for more. */
async function elementOf(page: Page, step: Step): Promise<Locator> {
  const { selector = '', role, name } = step;
  const outer = selector.split(STEP_INSIDE);
  const own = outer.pop();
  const scope = await scopeOf(page, outer);
  const byRole = role ? scope.getByRole(role as Role, { name, exact: true }) : undefined;
  const byName =
    name && !role ? scope.getByLabel(name, { exact: true }).or(scope.getByText(name, { exact: true })) : byRole;
  const bySelector = own ? scope.locator(own) : undefined;
  const candidates = [byName && bySelector?.and(byName), name ? byName : undefined, bySelector, byName];
  for (let waited = 0; waited < PATIENCE; waited += PAUSE) {
    for (const candidate of candidates) {
      const shown = candidate?.filter({ visible: true }).first();
      if (shown && (await shown.count().catch(() => 0)) > 0) return shown;
    }
    await page.waitForTimeout(PAUSE);
  }
  throw new PageError(msg`The page does not show ${describeElement(step)}.`);
}

async function take(page: Page, step: Step): Promise<unknown> {
  const { action, selector, role, name, value = '' } = step;
  const options = { timeout: PATIENCE };
  const hasElement = (selector ?? role ?? name) !== undefined;
  if (action === 'goto') return page.goto(new URL(value, page.url()).href);
  if (action === 'press' && !hasElement) return page.keyboard.press(value);
  if (action === 'scroll' && !hasElement) return page.mouse.wheel(0, Number(value) || Number.MAX_SAFE_INTEGER);
  const element = await elementOf(page, step);
  if (action === 'press') return element.press(value, options);
  if (action === 'hover') return element.hover(options);
  if (action === 'fill') return element.fill(value, options);
  if (action === 'select') return element.selectOption(value, options);
  return action === 'scroll' ? element.scrollIntoViewIfNeeded(options) : element.click(options);
}

/** Takes the steps of a state in a page, with no guard. Each waits until its element is shown. An error counts them from `first`. */
export async function replaySteps(page: Page, steps: readonly Step[], first = 1): Promise<void> {
  for (const [index, step] of steps.entries()) {
    await take(page, step).catch((error: unknown) => {
      throw new PageError(msg`Step ${index + first} failed: ${explanationOf(error)}`);
    });
  }
}

import type { Step } from '../../audit/steps.js';
import { words } from '../../standards/words.js';
import type { Call } from './calls.js';

// What the calls of Playwright's protocol mean for the states of a page.

/** These wait until their element can be seen. */
const ON_VISIBLE = words('click dblclick tap check uncheck hover fill selectOption dragAndDrop drop');
/** These wait until it is in the page. */
const ON_ATTACHED = words('press type focus blur dispatchEvent setInputFiles');
const ON_PAGE = words(
  'goto reload goBack goForward setContent close runBeforeUnload setViewportSize emulateMedia newCDPSession ' +
    'evaluateExpression evaluateExpressionHandle evalOnSelector evalOnSelectorAll addScriptTag addStyleTag ' +
    'screenshot expectScreenshot scrollIntoViewIfNeeded',
);
const OF_DEVICE = /^(keyboard|mouse|touchscreen|clock)[A-Z]/;
const LOOKING =
  /^(expect|waitFor[A-Z]\w*|is[A-Z]\w*|textContent|innerText|inputValue|getAttribute|queryCount|ariaSnapshot)$/;

/** The state must be checked before such a call, which may end it, or needs it to be left alone. */
export const mayEndState = ({ method }: Call): boolean =>
  ON_VISIBLE.has(method) || ON_ATTACHED.has(method) || ON_PAGE.has(method) || OF_DEVICE.test(method);

/** By such a call a test waits for a state, or reads it. */
export const looksAtState = ({ method }: Call): boolean => LOOKING.test(method);

/** The element that a step waits for. Until that is there, the state in which the step is taken is not. */
export function awaitedBy({
  type,
  method,
  params,
}: Call): { selector: string; state: 'visible' | 'attached' } | undefined {
  const selector = params.selector ?? params.source;
  if (type !== 'Frame' || typeof selector !== 'string') return undefined;
  if (ON_VISIBLE.has(method)) return { selector, state: params.force ? 'attached' : 'visible' };
  return ON_ATTACHED.has(method) ? { selector, state: 'attached' } : undefined;
}

const QUOTED = '"(?:[^"\\\\]|\\\\.)*"';
const BY_ROLE = new RegExp(`^internal:role=(\\w+)(?:.*\\[name=(${QUOTED}))?`);
const BY_WORDS = new RegExp(`^internal:(?:(?:label|text)=|attr=\\[\\w+=)(${QUOTED})`);
const BY_TEST_ID = new RegExp(`^internal:testid=\\[([\\w-]+=${QUOTED})s?\\]$`);
const FILTER = /^(nth=|visible=|internal:(has|describe))/;

function unquoted(quoted: string | undefined): string | undefined {
  return quoted?.slice(1, -1).replace(/\\(.)/g, '$1');
}

/** A locator by role, label or text gives the words that a person would use. */
function elementOf(selector: unknown): Omit<Step, 'action' | 'value'> {
  if (typeof selector !== 'string') return {};
  const parts = selector.split(' >> ');
  const last = parts.findLast((part) => !FILTER.test(part)) ?? selector;
  const [, role, ofRole] = BY_ROLE.exec(last) ?? [];
  const name = unquoted(ofRole ?? BY_WORDS.exec(last)?.[1]);
  const isToldByName = parts.length === 1 && (name !== undefined || last === `internal:role=${role}`);
  return {
    ...(!isToldByName && { selector: selector.replace(BY_TEST_ID, '[$1]') }),
    ...(role && { role }),
    ...(name && { name }),
  };
}

/** Nothing for a call that no step stands for, such as a script. */
export function stepOf({ method, params, frame }: Call): Step | undefined {
  const element = elementOf(params.selector);
  const hasElement = params.selector !== undefined;
  if (method === 'goto' && !frame?.parentFrame()) return { action: 'goto', value: String(params.url) };
  if (method === 'reload') return { action: 'goto', value: frame?.url() };
  if (method === 'press' || method === 'keyboardPress')
    return { action: 'press', ...element, value: String(params.key) };
  if (!hasElement) return undefined;
  if (/^(click|dblclick|tap|check|uncheck)$/.test(method)) return { action: 'click', ...element };
  if (method === 'hover') return { action: 'hover', ...element };
  if (method === 'fill' || method === 'type') return { action: 'fill', ...element };
  if (method !== 'selectOption') return undefined;
  const [option = {}] = (params.options ?? []) as Record<string, unknown>[];
  return { action: 'select', ...element, value: String(option.label ?? option.valueOrLabel ?? option.value ?? '') };
}

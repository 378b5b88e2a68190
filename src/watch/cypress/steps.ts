import type { Step } from '../../audit/steps.js';
import { words } from '../../standards/words.js';
import type { Command } from './api.js';

type Element = Pick<Step, 'selector' | 'role' | 'name'>;

const CLICKS = words('click dblclick rightclick check uncheck realClick');

/** The element that a query asks for. Those of Testing Library are known too. */
export function elementAskedBy({ attributes: { name, args } }: Command): Element | undefined {
  const [first, second] = args;
  if (typeof first !== 'string') return undefined;
  if (name === 'get' || name === 'find') return { selector: first };
  if (name === 'contains') return { name: typeof second === 'string' ? second : first };
  if (/^findBy(LabelText|Text|PlaceholderText)$/.test(name)) return { name: first };
  if (name !== 'findByRole') return undefined;
  const label = (second as { name?: unknown } | undefined)?.name;
  return { role: first, ...(typeof label === 'string' && { name: label }) };
}

/** `element` is what the latest query has asked for. Nothing for a command that no step stands for. */
export function stepOf({ attributes: { name, args } }: Command, element: Element): Step | undefined {
  const [first] = args;
  if (name === 'visit') return { action: 'goto', value: String((first as { url?: string })?.url ?? first) };
  if (CLICKS.has(name)) return { action: 'click', ...element };
  if (name === 'select') return { action: 'select', ...element, value: String(first) };
  if (name !== 'type') return undefined;
  const key = /^\{(\w+)\}$/.exec(String(first))?.[1];
  return key
    ? {
        action: 'press',
        ...element,
        value: key === 'esc' ? 'Escape' : key.replace(/^./, (letter) => letter.toUpperCase()),
      }
    : { action: 'fill', ...element };
}

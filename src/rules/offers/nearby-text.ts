import { isText, type PageElement, type PageNode } from '../../page/element.js';
import { closestFact } from '../../page/facts.js';
import { tableOf } from '../../page/table.js';
import { isField, rowAround } from '../forms/fields.js';
import { seenTextOf } from '../forms/surroundings.js';
import { englishOffer, inView, type Offer, offer } from './offer.js';

const LONGEST = 80;
const MOST_LEVELS = 4;
/** In siblings. A badge, a break or an icon may stand between an element and its text. */
const REACH = 4;

const isPeer = (part: PageElement): boolean =>
  part.isRendered && (isField(part) || /^(progressbar|meter)$/.test(part.role ?? ''));
const holds = (node: PageNode, test: (part: PageElement) => boolean): boolean =>
  !isText(node) && (test(node) || node.descendants.slice(0, 200).some(test));

/** The first text of a wrapper, without the badges and details that follow it. */
function firstTextOf(node: PageNode): string {
  if (isText(node)) return node.text;
  const isRow = /^(div|td|th)$/.test(node.tag) && node.children.every((part) => !isText(part) || !part.text.trim());
  const parts = isRow ? node.childElements.slice(0, REACH) : [];
  return parts.map(seenTextOf).find((text) => /\p{L}/u.test(text)) ?? seenTextOf(node);
}

function shortOffer(element: PageElement, node: PageNode | undefined, origin: string): Offer | undefined {
  const found = node && offer(element, firstTextOf(node), origin);
  return found && found.text.length <= LONGEST ? found : undefined;
}

function textOnSide(element: PageElement, inner: PageElement, step: 1 | -1): Offer | undefined {
  const siblings = (inner.parent?.children ?? []).filter((node) => (isText(node) ? node.text.trim() : node.isRendered));
  const at = siblings.indexOf(inner);
  for (let distance = 1; distance <= REACH; distance++) {
    const node = siblings[at + distance * step];
    if (!node || holds(node, isPeer) || holds(node, (part) => part.tag === 'label' && part.has('for'))) break;
    if (!isText(node) && /^(table|ul|ol|dl|nav|h1)$/.test(node.tag)) break;
    // The label of a choice may hold a link, or be an amount. Beside other fields, those are controls and values.
    if (holds(node, ({ role }) => role === 'button' || (role === 'link' && !isChoice(element)))) continue;
    if (!(isChoice(element) ? /\p{L}/u : /^\D*\p{L}/u).test(firstTextOf(node))) continue;
    // Text between two fields belongs to the one that it usually goes with.
    const beyond = siblings[at + (distance + 1) * step];
    if (step !== usualSideOf(element) && beyond && holds(beyond, isPeer)) break;
    return inView(shortOffer(element, node, 'the text beside it'));
  }
  return undefined;
}

export const isChoice = ({ role }: PageElement): boolean => /^(checkbox|radio|switch)$/.test(role ?? '');
const usualSideOf = (element: PageElement): 1 | -1 => (isChoice(element) ? 1 : -1);

/** The text that a sighted person takes for the label of a field or a gauge. */
export function besideOffer(element: PageElement): Offer | undefined {
  const side = usualSideOf(element);
  for (let inner = element, level = 0; inner.parent && level < MOST_LEVELS; inner = inner.parent, level++) {
    const { parent } = inner;
    const isShared = parent.descendants.slice(0, 200).some((part) => isPeer(part) && !element.contains(part));
    const isEdge = /^(body|main|form|fieldset|section|li|td|th)$/.test(parent.tag);
    const isWide = isShared || /^(body|main|form)$/.test(parent.tag);
    const found = textOnSide(element, inner, side) ?? (isWide ? undefined : textOnSide(element, inner, -side as 1));
    if (found || isShared || isEdge) return found;
  }
  return undefined;
}

const tableAround = closestFact(({ tag }) => tag === 'table');

/** In a table, the column says what it is, and the row whose. */
export function cellOffer(element: PageElement): Offer | undefined {
  const [row, table] = [rowAround(element), tableAround(element)];
  if (!row || !table?.contains(row)) return undefined;
  const { rows } = tableOf(table);
  const cells = rows.find(([first]) => first?.element.parent === row) ?? [];
  const own = cells.find((cell) => cell.element.contains(element));
  const header = rows[0]?.find((cell) => cell.column === own?.column && cell.element.tag === 'th' && cell !== own);
  const others = cells.filter((cell) => cell !== own && !holds(cell.element, isPeer)).map((cell) => cell.element);
  const subject = [...others.filter(({ tag }) => tag === 'th'), ...others]
    .map((cell) => shortOffer(element, cell, ''))
    .find(Boolean);
  const texts = [shortOffer(element, header?.element, '')?.text, subject?.text].filter(Boolean);
  const action = element.role === 'checkbox' && subject && texts.length === 1 ? `Select ${subject.text}` : undefined;
  const origin = 'its place in the table';
  return inView(englishOffer(element, action, origin) ?? offer(element, texts.join(': '), origin));
}

/** The heading of the nearest box around an element that has one before it. */
export function headingOffer(element: PageElement): Offer | undefined {
  const { all } = element.page;
  for (let box = element.parent, level = 0; box && level < MOST_LEVELS; box = box.parent, level++) {
    const before = all.slice(Math.max(box.order, element.order - 200), element.order);
    const heading = before.findLast((part) => part.role === 'heading' && part.isRendered);
    if (heading) return shortOffer(element, heading, 'the heading above it');
    // What lies behind a dialog is about something else.
    if (box.role?.endsWith('dialog')) break;
  }
  return undefined;
}

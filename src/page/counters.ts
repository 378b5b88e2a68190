import type { PageElement } from './element.js';
import { pageFact } from './facts.js';
import { type Pseudo, pseudoStyleOf } from './generated-content.js';
import { parseInteger, tokens } from './strings.js';

/** For each counter name, the values of its nested instances from the outside in. */
type CounterValues = ReadonlyMap<string, number[]>;

interface Counter {
  value: number;
  /** A counter lasts until the end of the parent of the box that created it. */
  scope: PageElement | null;
}

/** CSS Lists §4. Browsers do not reveal counter values, so one pass replays them, and only if a name needs one. */
class CounterReplay {
  readonly seen = new Map<string, CounterValues>();
  private readonly counters = new Map<string, Counter[]>();

  enter(element: PageElement): void {
    const { style, tag, parent } = element;
    const resets = changesIn(style.counterReset, 0);
    const increments = changesIn(style.counterIncrement, 1);
    const sets = changesIn(style.counterSet, 0);
    // §4.6: the `list-item` counter is implicit.
    if (/^(ol|ul|menu)$/.test(tag) && !resets.has('list-item')) {
      const start = parseInteger(element.attribute('start'));
      const length = element.childElements.filter((child) => child.tag === 'li').length;
      resets.set('list-item', element.has('reversed') ? (start ?? length) + 1 : (start ?? 1) - 1);
    }
    if (element.display.includes('list-item')) {
      if (!increments.has('list-item')) increments.set('list-item', parent?.has('reversed') ? -1 : 1);
      const value = parseInteger(element.attribute('value'));
      if (value !== undefined && !sets.has('list-item')) sets.set('list-item', value);
    }
    this.apply(parent, resets, increments, sets);
    if (element.display.includes('list-item')) this.pseudo(element, '::marker');
    this.pseudo(element, '::before');
  }

  leave(element: PageElement): void {
    this.pseudo(element, '::after');
    for (const instances of this.counters.values()) if (instances.at(-1)?.scope === element) instances.pop();
  }

  private pseudo(element: PageElement, pseudo: Pseudo): void {
    const style = pseudoStyleOf(element, pseudo);
    if (!style) return;
    const { counterReset, counterIncrement, counterSet } = style;
    this.apply(element, changesIn(counterReset, 0), changesIn(counterIncrement, 1), changesIn(counterSet, 0));
    if (!style.content.includes('counter')) return;
    const values = new Map<string, number[]>();
    for (const [name, instances] of this.counters) {
      if (instances.length)
        values.set(
          name,
          instances.map(({ value }) => value),
        );
    }
    this.seen.set(element.order + pseudo, values);
  }

  private apply(scope: PageElement | null, resets: Changes, increments: Changes, sets: Changes): void {
    for (const [name, value] of resets) this.create(name, scope).value = value;
    for (const [name, step] of increments) this.innermost(name, scope).value += step;
    for (const [name, value] of sets) this.innermost(name, scope).value = value;
  }

  private innermost(name: string, scope: PageElement | null): Counter {
    return this.counters.get(name)?.at(-1) ?? this.create(name, scope);
  }

  private create(name: string, scope: PageElement | null): Counter {
    const instances = this.counters.get(name) ?? [];
    this.counters.set(name, instances);
    if (instances.at(-1)?.scope === scope) instances.pop();
    const counter = { value: 0, scope };
    instances.push(counter);
    return counter;
  }
}

type Changes = Map<string, number>;

function changesIn(declaration: string | undefined, byDefault: number): Changes {
  const changes: Changes = new Map();
  let name = '';
  for (const token of declaration === 'none' ? [] : tokens(declaration)) {
    const value = parseInteger(token);
    if (value === undefined) name = token;
    changes.set(name, value ?? byDefault);
  }
  return changes;
}

const replayed = pageFact((page) => {
  const replay = new CounterReplay();
  const open: PageElement[] = [];
  const leaveUpTo = (parent: PageElement | null): void => {
    while (open.length && open.at(-1) !== parent) replay.leave(open.pop() as PageElement);
  };
  for (const element of page.all) {
    if (!element.isRendered) continue;
    leaveUpTo(element.parent);
    replay.enter(element);
    open.push(element);
  }
  leaveUpTo(null);
  return replay.seen;
});

export function countersAt(element: PageElement, pseudo: Pseudo): CounterValues {
  return replayed(element.page).get(element.order + pseudo) ?? new Map();
}

const romanNumerals = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});
const bullets: Record<string, string> = { none: '', disc: '•', circle: '◦', square: '▪' };

/** CSS Counter Styles §6. Other styles fall back to decimal, as an unknown one does in a browser. */
export function counterText(value: number, style = 'decimal'): string {
  if (Object.hasOwn(bullets, style)) return bullets[style] as string;
  if (style === 'decimal-leading-zero') return String(value).padStart(2, '0');
  let text = '';
  let rest = value;
  if (style.endsWith('-roman') && value < 4000) {
    for (const [numeral, worth] of romanNumerals) for (; rest >= worth; rest -= worth) text += numeral;
  } else if (/-(alpha|latin|greek)$/.test(style)) {
    const letters = style.endsWith('greek') ? 'αβγδεζηθικλμνξοπρστυφχψω' : 'abcdefghijklmnopqrstuvwxyz';
    for (; rest > 0; rest = Math.floor((rest - 1) / letters.length)) text = letters[(rest - 1) % letters.length] + text;
  }
  return (style.startsWith('upper') ? text.toUpperCase() : text) || String(value);
}

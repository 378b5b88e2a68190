import type { Finding, Untested } from '../audit/finding.js';
import { counted, groupBy, kindOf, kinds, untestedLines } from '../audit/grouping.js';
import { build, refill } from './build.js';
import { type DescribedRule, helpFor } from './rule-help.js';

export interface Listed {
  finding: Finding;
  rule: DescribedRule;
}

const PAGE_SIZE = 5;

/** Such as "2 errors, 1 question". */
export function summaryOf(listed: readonly Listed[]): string {
  const counts = kinds.map((kind) => ({
    kind,
    count: listed.filter(({ finding }) => kindOf(finding) === kind).length,
  }));
  return counts.flatMap(({ kind, count }) => (count > 0 ? counted(count, kind) : [])).join(', ') || 'No barriers found';
}

/** Findings by rule, errors first, each rule with its help. */
export class FindingsList<Item extends Listed> {
  readonly element = build('div', { class: 'findings' });
  private readonly onChoose: (item: Item) => void;
  private readonly shownCounts = new Map<string, number>();
  private readonly openHelp = new Set<string>();
  private items: readonly Item[] = [];
  private untested: readonly Untested[] = [];
  private drawn = '';

  constructor(onChoose: (item: Item) => void) {
    this.onChoose = onChoose;
  }

  show(items: readonly Item[], untested: readonly Untested[]): void {
    this.items = items;
    this.untested = untested;
    const signature = JSON.stringify([
      items.map(({ finding }) => finding.fingerprint + finding.message + finding.html),
      untested,
    ]);
    if (signature !== this.drawn) this.draw();
    this.drawn = signature;
  }

  private draw(): void {
    const groups = kinds.flatMap((kind) =>
      groupBy(
        this.items.filter(({ finding }) => kindOf(finding) === kind),
        ({ rule }) => rule.id,
      ),
    );
    const content: HTMLElement[] = groups.map((group) => this.sectionFor(group));
    if (groups.length === 0) {
      content.push(
        build(
          'p',
          { class: 'empty' },
          'No barriers found. A machine can’t find them all, so try the page with a keyboard too.',
        ),
      );
    }
    for (const line of untestedLines(this.untested))
      content.push(build('p', { class: 'caption untested' }, `Not checked: ${line}`));
    refill(this.element, ...content);
  }

  private sectionFor(group: Item[]): HTMLElement {
    const { rule, finding } = group[0] as Item;
    const kind = kindOf(finding);
    const key = `${kind} ${rule.id}`;
    const shown = this.shownCounts.get(key) ?? PAGE_SIZE;
    const showMore = (): void => {
      this.shownCounts.set(key, shown + PAGE_SIZE * 10);
      this.draw();
      this.element.querySelectorAll<HTMLElement>(`[data-group="${CSS.escape(key)}"] .place`)[shown]?.focus();
    };
    const help = build(
      'details',
      { open: this.openHelp.has(key), toggle: () => (help.open ? this.openHelp.add(key) : this.openHelp.delete(key)) },
      build('summary', { 'data-key': key }, `About ${rule.id}`),
      helpFor(rule),
    ) as HTMLDetailsElement;
    return build(
      'div',
      { class: 'group', 'data-group': key },
      build(
        'h3',
        {},
        build('span', { class: `badge ${kind}` }, counted(group.length, kind)),
        ' ',
        rule.summary ?? rule.id,
      ),
      build(
        'ul',
        {},
        ...group
          .slice(0, shown)
          .map((item, index) => build('li', {}, this.buttonFor(item.finding, group[index - 1]?.finding))),
      ),
      group.length > shown &&
        build(
          'button',
          { type: 'button', class: 'more', 'data-key': `${key} more`, click: showMore },
          `Show more (${group.length - shown} left)`,
        ),
      help,
    );
  }

  /** The list outlives the audit that it was drawn from, so a click looks the finding up anew. */
  private buttonFor({ fingerprint, message, html }: Finding, above: Finding | undefined): HTMLElement {
    const click = (): void => {
      const item = this.items.find(({ finding }) => finding.fingerprint === fingerprint);
      if (item) this.onChoose(item);
    };
    return build(
      'button',
      { type: 'button', class: 'place', 'data-key': fingerprint, click },
      message !== above?.message && build('span', {}, message),
      build('code', {}, html),
    );
  }
}

import { excerptOf } from '../audit/excerpt.js';
import { STEP_INSIDE, selectorOf } from '../audit/selector.js';
import type { PageElement } from '../page/element.js';
import { Page } from '../page/page.js';
import { ariaTreeOf, type ElementChild } from '../snapshot/aria-tree.js';
import { jsonNodeOf } from '../snapshot/json-node.js';
import { fullRoleOf } from '../snapshot/roles.js';
import { yamlOf } from '../snapshot/yaml.js';
import { build } from './build.js';
import { OVERLAY_TAG } from './host.js';
import { pickElement } from './picker.js';
import { type Spotlight, scrollTo } from './spotlight.js';
import { TemplateTrial } from './template-trial.js';
import { rowsOf } from './tree-rows.js';
import { MOST_NODES, TreeView } from './tree-view.js';

function assertionFor(element: PageElement, nodes: readonly ElementChild[]): string {
  // Playwright's selectors reach into shadow roots by themselves.
  const selector = selectorOf(element)
    .replaceAll(':not(* > *)', '')
    .replaceAll(STEP_INSIDE, ' ')
    .replace(/[\\']/g, '\\$&');
  const template = yamlOf(nodes)
    .replace(/\\|`|\$(?=\{)/g, '\\$&')
    .replace(/^/gm, '  ');
  return `await expect(page.locator('${selector}')).toMatchAriaSnapshot(\`\n${template}\n\`);`;
}

/** All that a screen reader is told of the element itself. */
function factsOf(element: PageElement): string {
  if (!element.isExposed) return 'It is hidden from screen readers.';
  const facts = Object.entries(jsonNodeOf({ element, role: fullRoleOf(element) ?? 'generic' }));
  return facts.map(([key, value]) => `${key}: ${JSON.stringify(value)}`).join('\n');
}

function setText(element: HTMLElement, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

/** The Accessibility tab: one element's tree, and an assertion of it. */
export class Inspector {
  readonly element: HTMLElement;
  private readonly spotlight: Spotlight;
  private readonly tree = new TreeView({
    onPoint: (index) => this.spotlight.shine(this.rowElements[index ?? -1]),
    onChoose: (index) => this.choose(this.rowElements[index]),
  });
  private readonly pickButton = build(
    'button',
    { type: 'button', 'aria-pressed': 'false', click: () => this.togglePicking() },
    'Pick an element',
  );
  private readonly subjectLine = build('code', { class: 'subject' });
  private readonly assertion = build('pre');
  private readonly facts = build('pre');
  private readonly trial = new TemplateTrial(() => ariaTreeOf(this.model()).nodes);
  private readonly status = build('p', { class: 'caption', role: 'status' });
  private subject: Element | undefined;
  private parent: Element | undefined;
  private rowElements: (Element | undefined)[] = [];
  private cancelPicking: (() => void) | undefined;

  constructor(spotlight: Spotlight) {
    this.spotlight = spotlight;
    const action = (label: string, click: () => void): HTMLElement => build('button', { type: 'button', click }, label);
    this.element = build(
      'div',
      { class: 'inspector' },
      build(
        'div',
        { class: 'actions' },
        this.pickButton,
        action('Parent', () => this.choose(this.parent)),
        action('Copy assertion', () => this.copy()),
      ),
      this.status,
      this.subjectLine,
      this.facts,
      this.tree.element,
      build('details', {}, build('summary', {}, 'The assertion'), this.assertion),
      this.trial.element,
    );
  }

  refresh(): void {
    const element = this.model();
    const { nodes, isCut } = ariaTreeOf(element, { most: MOST_NODES });
    const rows = rowsOf(nodes);
    this.parent = element.tag === 'body' ? undefined : element.parent?.node;
    this.rowElements = rows.map((each) => each.element);
    this.subjectLine.textContent = excerptOf(element);
    this.tree.show(
      rows.map(({ row }) => row),
      isCut,
    );
    setText(this.facts, factsOf(element));
    setText(this.assertion, assertionFor(element, nodes));
    this.trial.judge();
  }

  rest(): void {
    this.cancelPicking?.();
    this.spotlight.shine(undefined);
  }

  private model(): PageElement {
    if (!this.subject?.isConnected) this.subject = document.body ?? document.documentElement;
    return new Page(document, { foreignTag: OVERLAY_TAG }).elementOf(this.subject);
  }

  private choose(element: Element | undefined): void {
    if (!element) return;
    this.subject = element;
    this.status.textContent = '';
    this.refresh();
    if (element !== document.body) scrollTo(element);
    this.spotlight.shine(element);
  }

  private togglePicking(): void {
    if (this.cancelPicking) {
      this.cancelPicking();
      return;
    }
    this.pickButton.setAttribute('aria-pressed', 'true');
    this.status.textContent = 'Click an element, or focus it and press Enter. Escape cancels.';
    this.cancelPicking = pickElement(
      (element) => this.spotlight.shine(element),
      (element) => {
        this.cancelPicking = undefined;
        this.pickButton.setAttribute('aria-pressed', 'false');
        this.status.textContent = '';
        this.subject = element ?? this.subject;
        this.spotlight.shine(element);
        this.refresh();
        if (element) this.pickButton.focus();
      },
    );
  }

  private async copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(this.assertion.textContent);
      this.status.textContent = 'Copied.';
    } catch {
      // A page over plain HTTP has no clipboard.
      (this.assertion.parentElement as HTMLDetailsElement).open = true;
      this.assertion.scrollIntoView({ block: 'nearest' });
      getSelection()?.selectAllChildren(this.assertion);
      this.status.textContent = 'This page may not use the clipboard. The assertion is selected for you to copy.';
    }
  }
}

import { excerptOf } from '../audit/excerpt.js';
import type { PageElement } from '../page/element.js';
import { Page } from '../page/page.js';
import { ariaTreeOf, treesOf } from '../snapshot/aria-tree.js';
import { jsonNodeOf } from '../snapshot/json-node.js';
import { fullRoleOf } from '../snapshot/roles.js';
import { assertionFor } from './assertion.js';
import { build } from './build.js';
import { OVERLAY_TAG } from './host.js';
import { subjectFor } from './picked-subject.js';
import { pickElement } from './picker.js';
import { type Spotlight, scrollTo } from './spotlight.js';
import { TemplateTrial } from './template-trial.js';
import { rowsOf } from './tree-rows.js';
import { MOST_NODES, TreeView } from './tree-view.js';

const NO_ASSERTION = 'There is nothing to assert, as a screen reader is given nothing here.';

/** All that a screen reader is told of the element itself. */
function factsOf(element: PageElement): string {
  if (!element.isExposed) return 'It is hidden from screen readers.';
  const facts = Object.entries(jsonNodeOf({ element, role: fullRoleOf(element) ?? 'generic' }));
  return facts.map(([key, value]) => `${key}: ${JSON.stringify(value)}`).join('\n');
}

const modelOf = (node: Element): PageElement => new Page(document, { foreignTag: OVERLAY_TAG }).elementOf(node);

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
  private readonly assertionView: HTMLDetailsElement = build(
    'details',
    { toggle: () => this.assertionView.open && this.writeAssertion() },
    build('summary', {}, 'The assertion'),
    this.assertion,
  );
  private readonly facts = build('pre');
  private readonly trial = new TemplateTrial(() => treesOf(this.model()));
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
      this.assertionView,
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
    if (this.assertionView.open) this.writeAssertion();
    this.trial.judge();
  }

  /** Whether there was any picking to stop. */
  stopPicking(): boolean {
    const cancel = this.cancelPicking;
    cancel?.();
    return cancel !== undefined;
  }

  rest(): void {
    this.stopPicking();
    this.spotlight.shine(undefined);
  }

  private model(): PageElement {
    if (!this.subject?.isConnected) this.subject = document.body ?? document.documentElement;
    return modelOf(this.subject);
  }

  /** It searches the whole page for a unique locator, so it is written only when someone asks for it. */
  private writeAssertion(): string | undefined {
    const assertion = assertionFor(this.model(), this.element.getRootNode() as ShadowRoot);
    setText(this.assertion, assertion ?? NO_ASSERTION);
    return assertion;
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
    if (this.stopPicking()) return;
    this.pickButton.setAttribute('aria-pressed', 'true');
    this.status.textContent = 'Click an element, or focus it and press Enter. Escape cancels.';
    this.cancelPicking = pickElement(
      (element) => this.spotlight.shine(element),
      (element) => {
        this.cancelPicking = undefined;
        this.pickButton.setAttribute('aria-pressed', 'false');
        this.status.textContent = '';
        if (element) this.take(modelOf(element));
        else this.spotlight.shine(undefined);
      },
    );
  }

  private take(clicked: PageElement): void {
    const subject = subjectFor(clicked);
    const tag = `<${clicked.dom.localName}>`;
    if (!subject)
      this.status.textContent = `A screen reader is given nothing for that ${tag}, or for anything around it.`;
    else if (subject !== clicked)
      this.status.textContent = `This is the <${subject.dom.localName}> that the picked ${tag} belongs to.`;
    this.subject = (subject ?? clicked).node;
    this.spotlight.shine(this.subject);
    this.refresh();
    this.pickButton.focus();
  }

  private async copy(): Promise<void> {
    // It is read now, as what showed only under the pointer is gone.
    this.refresh();
    const assertion = this.writeAssertion();
    if (!assertion) {
      this.status.textContent = NO_ASSERTION;
      return;
    }
    try {
      await navigator.clipboard.writeText(assertion);
      this.status.textContent = 'Copied.';
    } catch {
      // A page over plain HTTP has no clipboard.
      this.assertionView.open = true;
      this.assertion.scrollIntoView({ block: 'nearest' });
      getSelection()?.selectAllChildren(this.assertion);
      this.status.textContent = 'This page may not use the clipboard. The assertion is selected for you to copy.';
    }
  }
}

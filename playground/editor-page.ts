import { css } from '@codemirror/lang-css';
import { html } from '@codemirror/lang-html';
import { build } from '../src/overlay/build.js';
import { FindingsList, summaryOf } from '../src/overlay/findings-list.js';
import { Tabs } from '../src/overlay/tabs.js';
import { TreeView } from '../src/overlay/tree-view.js';
import { builtInRules } from '../src/rules/index.js';
import { CodeEditor } from './code-editor.js';
import { codeDemos, type Demo, type MarkStyle, ruleDemos } from './demos.js';
import { type Draft, onSavedElsewhere, saveDraft, savedDraft, startingDraft } from './draft.js';
import type { PreviewReport } from './messages.js';
import { PreviewFrame } from './preview-frame.js';

const TYPING_PAUSE = 250;
const START = 'start';

const optionsFor = (label: string, demos: Demo[]): HTMLElement =>
  build('optgroup', { label }, ...demos.map(({ id, title }) => build('option', { value: id }, title)));

/** The editors, the preview, and what Curbcut makes of it. */
export class EditorPage {
  readonly element: HTMLElement;
  private readonly atStart: Draft = savedDraft() ?? startingDraft;
  private readonly html = new CodeEditor('HTML', this.atStart.html, html(), () => this.edited());
  private readonly css = new CodeEditor('CSS', this.atStart.css, css(), () => this.edited());
  private readonly preview = new PreviewFrame((report) => this.report(report));
  private readonly findings = new FindingsList(({ finding }) => this.preview.ask({ reveal: finding.fingerprint }));
  private readonly tree = new TreeView({
    onPoint: (index) => this.preview.ask({ point: index ?? null, scrolls: false }),
    onChoose: (index) => this.preview.ask({ point: index, scrolls: true }),
  });
  private readonly status = build('p', { class: 'caption', role: 'status' });
  private readonly demoChoice: HTMLSelectElement = build(
    'select',
    { change: () => location.replace(`#editor/${this.demoChoice.value}`) },
    build('option', { value: '' }, 'Your page'),
    build('option', { value: START }, 'A booking form'),
    optionsFor('Rules', ruleDemos),
    optionsFor('Debug style sheet', codeDemos),
  );
  private readonly markChoice = build(
    'select',
    { change: () => this.refresh() },
    build('option', { value: 'overlay' }, 'Overlay'),
    build('option', { value: 'sheet' }, 'debug.css'),
    build('option', { value: 'none' }, 'None'),
  );
  private timer: ReturnType<typeof setTimeout> | undefined;
  private shown: string | undefined;
  private isDemo = false;

  constructor() {
    const source = new Tabs('Source', [
      { label: 'HTML', content: this.html.dom },
      { label: 'CSS', content: this.css.dom },
    ]);
    const results = new Tabs('Results', [
      { label: 'Findings', content: this.findings.element },
      { label: 'Accessibility', content: build('div', { class: 'inspector' }, this.tree.element) },
    ]);
    const pane = (name: string, bar: Node[], ...content: Node[]): HTMLElement =>
      build(
        'section',
        { class: `pane ${name.toLowerCase()}-pane`, 'aria-label': name },
        build('h2', { class: 'unseen' }, name),
        build('div', { class: 'bar' }, ...bar),
        ...content,
      );
    this.element = build(
      'div',
      { class: 'workbench' },
      build('h1', { class: 'unseen', tabindex: '-1' }, 'Playground'),
      pane('Source', [source.list, build('label', {}, 'Demo', this.demoChoice)], ...source.panels),
      pane(
        'Preview',
        [build('b', { 'aria-hidden': 'true' }, 'Preview'), build('label', {}, 'Marks', this.markChoice)],
        this.preview.element,
      ),
      pane('Results', [results.list, this.status], ...results.panels),
    );
    onSavedElsewhere((draft) => {
      this.html.updateOwn(draft.html);
      this.css.updateOwn(draft.css);
      if (!this.isDemo) this.refreshSoon();
    });
  }

  /** Shows a demo or, with no such id, the visitor's own page. */
  open(id: string): void {
    if (id !== this.shown) {
      const demo = [...ruleDemos, ...codeDemos].find((each) => each.id === id);
      const draft = id === START ? startingDraft : demo;
      this.isDemo = draft !== undefined;
      this.demoChoice.value = draft ? id : '';
      if (demo) this.markChoice.value = demo.marks;
      for (const language of ['html', 'css'] as const) {
        if (draft) this[language].showDemo(draft[language]);
        else this[language].showOwn();
      }
    }
    this.shown = id;
    this.refresh();
  }

  private get draft(): Draft {
    return { html: this.html.text, css: this.css.text };
  }

  private edited(): void {
    if (!this.isDemo) saveDraft(this.draft);
    this.refreshSoon();
  }

  private refreshSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.refresh(), TYPING_PAUSE);
  }

  private refresh(): void {
    const rule = ruleDemos.find(({ id }) => id === this.demoChoice.value)?.rule;
    this.preview.show(this.draft, this.markChoice.value as MarkStyle, rule);
  }

  private report({ findings, untested, rows, isCut }: PreviewReport): void {
    const listed = findings.flatMap((finding) =>
      builtInRules.filter(({ id }) => id === finding.rule).map((rule) => ({ finding, rule })),
    );
    this.findings.show(listed, untested);
    this.tree.show(rows, isCut);
    if (this.status.textContent !== summaryOf(listed)) this.status.textContent = summaryOf(listed);
  }
}

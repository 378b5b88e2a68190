import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { EditorState, type Extension, type TransactionSpec } from '@codemirror/state';
import { tags } from '@lezer/highlight';
import { basicSetup, EditorView } from 'codemirror';

// The colours come from the page's theme, so that they have enough contrast in both schemes.
const highlighting = HighlightStyle.define([
  { tag: [tags.tagName, tags.className, tags.keyword], color: 'var(--accent)' },
  { tag: [tags.attributeName, tags.propertyName], color: 'var(--warning)' },
  { tag: [tags.string, tags.attributeValue, tags.number, tags.color, tags.unit], color: 'var(--literal)' },
  { tag: [tags.comment, tags.angleBracket, tags.meta], color: 'var(--quiet)' },
]);

const FROM_ELSEWHERE = 'elsewhere';

/**
 * Shows the visitor's own text, or a demo's in its place. Each has a history of its own, so that undoing never turns one
 * into the other. Tab moves focus here and does not indent, so the editor is no keyboard trap.
 */
export class CodeEditor {
  private readonly view: EditorView;
  private readonly extensions: Extension;
  /** The visitor's own text, while a demo is shown. */
  private setAside: EditorState | undefined;

  constructor(label: string, ownText: string, language: Extension, onEdit: () => void) {
    this.extensions = [
      basicSetup,
      language,
      syntaxHighlighting(highlighting),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': label }),
      EditorView.updateListener.of(({ docChanged, transactions }) => {
        if (docChanged && !transactions.some((each) => each.isUserEvent(FROM_ELSEWHERE))) onEdit();
      }),
    ];
    this.view = new EditorView({ doc: ownText, extensions: this.extensions });
  }

  get dom(): HTMLElement {
    return this.view.dom;
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  showDemo(text: string): void {
    this.setAside ??= this.view.state;
    this.view.setState(EditorState.create({ doc: text, extensions: this.extensions }));
  }

  showOwn(): void {
    if (this.setAside) this.view.setState(this.setAside);
    this.setAside = undefined;
  }

  /** Takes up what another tab has made of the visitor's own text. It can be undone, as any edit can. */
  updateOwn(text: string): void {
    const { doc } = this.setAside ?? this.view.state;
    if (doc.toString() === text) return;
    const change: TransactionSpec = { changes: { from: 0, to: doc.length, insert: text }, userEvent: FROM_ELSEWHERE };
    if (this.setAside) this.setAside = this.setAside.update(change).state;
    else this.view.dispatch(change);
  }
}

import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { tags } from '@lezer/highlight';
import { basicSetup, EditorView } from 'codemirror';

// The colours come from the page's theme, so that they have enough contrast in both schemes.
const highlighting = HighlightStyle.define([
  { tag: [tags.tagName, tags.className, tags.keyword], color: 'var(--accent)' },
  { tag: [tags.attributeName, tags.propertyName], color: 'var(--warning)' },
  { tag: [tags.string, tags.attributeValue, tags.number, tags.color, tags.unit], color: 'var(--literal)' },
  { tag: [tags.comment, tags.angleBracket, tags.meta], color: 'var(--quiet)' },
]);

/** Tab moves focus here and does not indent, so the editor is no keyboard trap. */
export function codeEditor(label: string, text: string, language: Extension, onEdit: () => void): EditorView {
  return new EditorView({
    doc: text,
    extensions: [
      basicSetup,
      language,
      syntaxHighlighting(highlighting),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': label }),
      EditorView.updateListener.of(({ docChanged, transactions }) => {
        if (docChanged && !transactions.some((each) => each.isUserEvent('load'))) onEdit();
      }),
    ],
  });
}

/** It can be undone, as any edit can. */
export function load(editor: EditorView, text: string): void {
  editor.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert: text }, userEvent: 'load' });
}

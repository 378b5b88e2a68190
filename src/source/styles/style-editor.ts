import type { StyleEdit } from '../../rules/fixes.js';
import type { SourceTag } from '../adapters/source-tag.js';
import { Refusal } from '../refusal.js';
import type { SourceFiles } from '../source-files.js';
import type { PageTrace, StylePlace } from '../traced.js';
import { winningSelectorOf } from './css/rule-text.js';
import { RuleWriter, type StyleChange } from './css/rule-writer.js';
import type { DeclarationChange } from './style-adapter.js';

/** Makes the changes of style of one run. */
export class StyleEditor {
  readonly rules: RuleWriter;

  constructor(files: SourceFiles, traces: readonly PageTrace[]) {
    this.rules = new RuleWriter(files, traces);
  }

  /** Gives an element further styles: where its own are written, or else by a new rule. */
  add(edit: Extract<StyleEdit<StylePlace>, { kind: 'rule' }>): StyleChange {
    const { element, selector, declarations } = edit;
    if (element.home) return { edits: element.home.set(declarations), links: [] };
    if (edit.keepsLook) throw new Refusal();
    return this.rules.addRule([element], winningSelectorOf(edit, selector), declarations);
  }

  /** Changes a declaration that the places share: where the author wrote it, or else by a later rule. */
  change(places: readonly StylePlace[], change: DeclarationChange, tags: readonly SourceTag[]): StyleChange {
    const { authored, token, declaration } = places[0] as StylePlace;
    const changed = token?.declaration ?? declaration;
    if (!authored || !changed) throw new Refusal();
    if (authored.obstacle) return this.rules.overrideDeclaration(places, changed, change, authored.obstacle);
    return { edits: authored.edit(change, tags), links: [] };
  }
}

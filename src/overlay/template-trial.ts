import { Template } from '../snapshot/comparison.js';
import type { AriaTrees } from '../snapshot/nodes.js';
import { build } from './build.js';

/** A field to try a template in, with its verdict on the chosen element. */
export class TemplateTrial {
  private readonly field = build('textarea', { rows: '4', spellcheck: 'false', input: () => this.answer() });
  private readonly verdict = build('pre', { role: 'status' });
  readonly element = build(
    'details',
    {},
    build('summary', {}, 'Try a template'),
    build(
      'label',
      {},
      build('span', { class: 'caption' }, 'A template in YAML, such as - heading /Fares/'),
      this.field,
    ),
    this.verdict,
  );
  private readonly readTrees: () => AriaTrees;

  constructor(readTrees: () => AriaTrees) {
    this.readTrees = readTrees;
  }

  judge(): void {
    let text: string;
    try {
      const template = new Template(this.field.value);
      if (template.isEmpty) text = 'No template yet.';
      else {
        const { pass, diff } = template.compare(this.readTrees());
        text = pass ? 'It matches.' : `It does not match (- template, + page).\n${diff}`;
      }
    } catch (error) {
      text = (error as Error).message;
    }
    if (this.verdict.textContent !== text) this.verdict.textContent = text;
  }

  /** The verdict is last in a panel that scrolls. Where both do not fit, the field stays in sight. */
  private answer(): void {
    this.judge();
    for (const part of [this.verdict, this.field]) part.scrollIntoView({ block: 'nearest' });
  }
}

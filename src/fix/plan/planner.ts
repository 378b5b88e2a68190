import { groupBy } from '../../audit/grouping.js';
import { type Fix, isStyleEdit, type MarkupEdit, type StyleEdit } from '../../rules/fixes.js';
import { editTag } from '../../source/adapters/edit-tag.js';
import type { Place } from '../../source/adapters/source-tag.js';
import { Refusal } from '../../source/refusal.js';
import type { SourceFiles } from '../../source/source-files.js';
import { type StyleChange, StyleEditor } from '../../source/styles/css/editor.js';
import type { LocatedEdit, PageTrace, StylePlace, TracedCase } from '../../source/traced.js';
import { type ColourEdit, ColourPlanner, type Recolouring } from './colour-plans.js';
import { editKeyOf, type PageCase, type Plan } from './plan.js';

export interface Planning {
  plans: Plan[];
  /** Why a case that has fixes got none. */
  refusals: Map<TracedCase, string>;
}

export interface PlanOptions {
  takesSuggestions: boolean;
  /** Whether this choice of fix has failed before. */
  isTried?(each: PageCase): boolean;
}

/** Turns each case's first fix that can be made into edits. Cases that need the same edits share a plan. */
class Planner {
  private readonly plans = new Map<string, Plan>();
  private readonly refusals = new Map<TracedCase, string>();
  private readonly editor: StyleEditor;
  private readonly colours: ColourPlanner;
  private readonly recolourings = new Map<string, Recolouring | Refusal>();
  /** The cases of one look share their style edits. */
  private readonly changes = new Map<LocatedEdit, StyleChange>();
  private readonly options: PlanOptions;

  constructor(files: SourceFiles, traces: readonly PageTrace[], options: PlanOptions) {
    this.editor = new StyleEditor(files, traces);
    this.colours = new ColourPlanner(this.editor, traces);
    this.options = options;
  }

  run(cases: PageCase[]): Planning {
    for (let waiting = cases; waiting.length > 0; ) {
      const failed: PageCase[] = [];
      const attempt = (each: PageCase, work: () => void): void => {
        try {
          work();
        } catch (error) {
          if (!(error instanceof Refusal)) throw error;
          if (error.message && !this.refusals.has(each.traced)) this.refusals.set(each.traced, `${error.message}.`);
          failed.push({ ...each, choice: each.choice + 1 });
        }
      };
      const ofColours: { each: PageCase; edit: ColourEdit; key: string }[] = [];
      for (const each of waiting) {
        attempt(each, () => {
          const fix = this.fixOf(each);
          const [edit] = fix.edits;
          if (edit?.kind === 'colour') ofColours.push({ each, edit, key: this.colours.keyOf(edit) });
          else this.take(each, this.draft(fix));
        });
      }
      for (const group of groupBy(ofColours, ({ key }) => key)) {
        for (const { each, edit, key } of group) {
          attempt(each, () => {
            const { suits, ...plan } = this.recolouringOf(key, group);
            if (!suits(edit)) throw new Refusal('The colour is shared, and no one value suits all that use it');
            this.take(each, { ...plan, isSafe: plan.isSafe && this.fixOf(each).isSafe });
          });
        }
      }
      waiting = failed.filter(({ traced, choice }) => choice < traced.fixes.length);
    }
    return { plans: [...this.plans.values()], refusals: this.refusals };
  }

  private fixOf(each: PageCase): Fix<LocatedEdit> {
    const fix = each.traced.fixes[each.choice] as Fix<LocatedEdit>;
    if (this.options.isTried?.(each) || (!fix.isSafe && !this.options.takesSuggestions)) throw new Refusal();
    return fix;
  }

  private recolouringOf(key: string, group: readonly { edit: ColourEdit }[]): Recolouring {
    try {
      if (!this.recolourings.has(key)) this.recolourings.set(key, this.colours.recolour(group.map(({ edit }) => edit)));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.recolourings.set(key, error);
    }
    const known = this.recolourings.get(key) as Recolouring | Refusal;
    if (known instanceof Refusal) throw known;
    return known;
  }

  private take(each: PageCase, draft: Omit<Plan, 'cases'>): void {
    if (!draft.isSafe && !this.options.takesSuggestions) throw new Refusal();
    const key = [draft.description, ...draft.edits.map(editKeyOf)].join('\n');
    const plan = this.plans.get(key) ?? { ...draft, links: [...draft.links], cases: [] };
    const linked = plan.cases.at(-1)?.page === each.page ? undefined : new Set(plan.links.map(editKeyOf));
    if (linked) plan.links.push(...draft.links.filter((link) => !linked.has(editKeyOf(link))));
    plan.cases.push(each);
    this.plans.set(key, plan);
    this.refusals.delete(each.traced);
  }

  private draft({ description, isSafe, edits }: Fix<LocatedEdit>): Omit<Plan, 'cases'> {
    // The rules that match an element now may no longer do so once it has another tag.
    const isRenamed = edits.some(({ kind }) => kind === 'tag');
    const changes = edits.map((edit): StyleChange => {
      if (!isStyleEdit<unknown>(edit)) return { edits: editTag(edit as MarkupEdit<Place>), links: [] };
      if (!this.changes.has(edit)) this.changes.set(edit, this.inStyles(edit as StyleEdit<StylePlace>, isRenamed));
      return this.changes.get(edit) as StyleChange;
    });
    const remark = changes.find((change) => change.remark)?.remark;
    return {
      description: remark ? `${description} This takes an override. ${remark}.` : description,
      isSafe: isSafe && !remark,
      edits: changes.flatMap((change) => change.edits),
      links: changes.flatMap((change) => change.links),
    };
  }

  private inStyles(edit: StyleEdit<StylePlace>, isRenamed: boolean): StyleChange {
    const element = isRenamed ? { ...edit.element, toBeat: [] } : edit.element;
    const places = [element];
    if (edit.kind === 'rule')
      return this.editor.addRule(
        places,
        this.editor.selectorFor({ ...edit, element }, edit.selector),
        edit.declarations,
      );
    const { declaration } = edit.element;
    if (edit.kind === 'colour' || declaration?.depth !== 0) throw new Refusal();
    const { property, value, start, end, valueStart, sheet } = declaration;
    const rewrite = (from: number, to: number, text: string, ...instead: string[]): StyleChange =>
      this.editor.rewrite(places, declaration, { start: from, end: to, text }, instead);
    const withValue = (text: string): StyleChange =>
      rewrite(valueStart, valueStart + value.length, text, `${property}: ${text}`);
    if (edit.kind === 'reset') {
      if (!edit.values.includes(value.toLowerCase())) throw new Refusal();
      return withValue('revert');
    }
    const { to } = edit;
    if (to.important === false)
      return rewrite(valueStart + value.length, end - (sheet.text[end - 1] === ';' ? 1 : 0), '');
    if (property !== edit.property || value === (to.value ?? 'auto')) throw new Refusal();
    return to.property
      ? rewrite(start, start + property.length, to.property, `${property}: auto`, `${to.property}: ${value}`)
      : withValue(to.value ?? value);
  }
}

/** `traces` are by the index of their page. */
export function planFixes(
  files: SourceFiles,
  traces: readonly (PageTrace | undefined)[],
  options: PlanOptions,
): Planning {
  const cases = traces.flatMap((trace, page) =>
    (trace?.cases ?? []).filter(({ fixes }) => fixes.length > 0).map((traced) => ({ page, traced, choice: 0 })),
  );
  return new Planner(
    files,
    traces.filter((trace) => trace !== undefined),
    options,
  ).run(cases);
}

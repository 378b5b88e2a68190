import { groupBy } from '../../audit/grouping.js';
import type { NoFix } from '../../audit/no-fix.js';
import { messageIn } from '../../messages/fields.js';
import { englishOf, msg, sentences } from '../../messages/message.js';
import { type Fix, isStyleEdit, type MarkupEdit, type StyleEdit } from '../../rules/fixes.js';
import { editTag } from '../../source/adapters/edit-tag.js';
import type { Place } from '../../source/adapters/source-tag.js';
import { Refusal } from '../../source/refusal.js';
import type { TextEdit } from '../../source/source-file.js';
import type { SourceFiles } from '../../source/source-files.js';
import type { ColourEdit } from '../../source/styles/css/colour-scopes.js';
import type { StyleChange } from '../../source/styles/css/rule-writer.js';
import type { DeclarationChange } from '../../source/styles/style-adapter.js';
import { StyleEditor } from '../../source/styles/style-editor.js';
import type { LocatedEdit, PageTrace, StylePlace, TracedCase } from '../../source/traced.js';
import { ColourPlanner, type Recolouring } from './colour-plans.js';
import { editKeyOf, type PageCase, type Plan } from './plan.js';

export interface Planning {
  plans: Plan[];
  /** Why a case that has fixes got none. */
  refusals: Map<TracedCase, NoFix>;
}

export interface PlanOptions {
  takesSuggestions: boolean;
  /** Whether this choice of fix has failed before. */
  isTried?(each: PageCase): boolean;
}

/** A case whose fix is a change of colour. Those with one key must get one value. */
interface ColourCase {
  each: PageCase;
  edit: ColourEdit;
  key: string;
}

/** The fix does not apply unless the element's own declaration says what the rule expects. */
function declarationChangeOf(edit: Exclude<StyleEdit<StylePlace>, { kind: 'rule' }>): DeclarationChange {
  const { declaration } = edit.element;
  if (edit.kind === 'colour' || declaration?.depth !== 0) throw new Refusal();
  const { property, value } = declaration;
  if (edit.kind === 'reset') {
    if (!edit.values.includes(value.toLowerCase())) throw new Refusal();
    return { kind: 'value', value: 'revert' };
  }
  const { to } = edit;
  if (to.important === false) return { kind: 'notImportant' };
  if (property !== edit.property || value === (to.value ?? 'auto')) throw new Refusal();
  return to.property ? { kind: 'property', property: to.property } : { kind: 'value', value: to.value ?? value };
}

/** Turns each case's first fix that can be made into edits. Cases that need the same edits share a plan. */
class Planner {
  private readonly plans = new Map<string, Plan>();
  private readonly refusals = new Map<TracedCase, NoFix>();
  private readonly editor: StyleEditor;
  private readonly colours: ColourPlanner;
  private readonly recolourings = new Map<string, Recolouring | Refusal>();
  /** The cases of one style group share their edits, so each rule is written once. */
  private readonly newRules = new Map<StyleEdit<StylePlace>, StyleChange>();
  private readonly editLists = new WeakMap<readonly TextEdit[], number>();
  private readonly editListsByKey = new Map<string, number>();
  /** For each plan, the lists of links that it has been given, and the keys of the links that it has. */
  private readonly linked = new Map<Plan, { lists: WeakSet<object>; keys: Set<string> }>();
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
          const { reason } = error;
          if (reason && !this.refusals.has(each.traced))
            this.refusals.set(each.traced, { ...reason, message: msg`${reason.message}.` });
          failed.push({ ...each, choice: each.choice + 1 });
        }
      };
      const ofColours: ColourCase[] = [];
      for (const each of waiting) {
        attempt(each, () => {
          const fix = this.fixOf(each);
          const [edit] = fix.edits;
          if (edit?.kind === 'colour') ofColours.push({ each, edit, key: this.colours.keyOf(edit) });
          else this.take(each, this.draft(fix, each.traced));
        });
      }
      for (const group of groupBy(ofColours, ({ key }) => key)) {
        for (const { each, edit, key } of group) {
          attempt(each, () => {
            const { suits, losesLink, ...recoloured } = this.recolouringOf(key, group);
            if (!suits(edit))
              throw new Refusal('no-colour', 'The colour is shared, and no one value suits all that use it');
            const { isSafe, edits } = this.fixOf(each);
            const plan = { ...recoloured, isSafe: recoloured.isSafe && isSafe };
            const goesOn = edit.among ? losesLink(edit) : edits.length > 1;
            this.take(each, goesOn ? this.withFurtherEdits(plan, each) : plan);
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

  private recolouringOf(key: string, group: readonly ColourCase[]): Recolouring {
    const known = this.recolourings.get(key) ?? this.tryRecolouring(group);
    this.recolourings.set(key, known);
    if (known instanceof Refusal) throw known;
    return known;
  }

  private tryRecolouring(group: readonly ColourCase[]): Recolouring | Refusal {
    const edits = group.map(({ edit }) => edit);
    const tags = group.flatMap(({ each }) => each.traced.tag ?? []);
    try {
      return this.colours.recolour(edits, tags);
    } catch (error) {
      if (error instanceof Refusal) return error;
      throw error;
    }
  }

  /** The rest of a fix that starts with a change of colour. */
  private withFurtherEdits(recoloured: Omit<Plan, 'cases'>, each: PageCase): Omit<Plan, 'cases'> {
    const fix = this.fixOf(each);
    const further = this.draft({ ...fix, edits: fix.edits.slice(1) }, each.traced);
    return {
      ...recoloured,
      description: sentences(recoloured.description, further.description),
      isSafe: recoloured.isSafe && further.isSafe,
      edits: [...recoloured.edits, ...further.edits],
      links: [...recoloured.links, ...further.links],
    };
  }

  private take(each: PageCase, draft: Omit<Plan, 'cases'>): void {
    if (!draft.isSafe && !this.options.takesSuggestions) throw new Refusal();
    const key = `${englishOf(draft.description)}\n${this.numberOf(draft.edits)}`;
    const plan = this.plans.get(key) ?? { ...draft, links: [], cases: [] };
    if (plan.cases.at(-1)?.page !== each.page) this.addLinks(plan, draft.links);
    plan.cases.push(each);
    this.plans.set(key, plan);
    this.refusals.delete(each.traced);
  }

  /** The same for equal lists. All the cases of a colour share one list, which may have an edit for each page. */
  private numberOf(edits: readonly TextEdit[]): number {
    let number = this.editLists.get(edits);
    if (number === undefined) {
      const key = edits.map(editKeyOf).join('\n');
      number = this.editListsByKey.get(key) ?? this.editListsByKey.size;
      this.editListsByKey.set(key, number);
      this.editLists.set(edits, number);
    }
    return number;
  }

  /** They share one list of links too, so each list is read once. */
  private addLinks(plan: Plan, links: readonly TextEdit[]): void {
    if (links.length === 0) return;
    const linked = this.linked.get(plan) ?? { lists: new WeakSet(), keys: new Set() };
    this.linked.set(plan, linked);
    if (linked.lists.has(links)) return;
    linked.lists.add(links);
    for (const link of links.filter((each) => !linked.keys.has(editKeyOf(each)))) {
      linked.keys.add(editKeyOf(link));
      plan.links.push(link);
    }
  }

  private draft(fix: Fix<LocatedEdit>, traced: TracedCase): Omit<Plan, 'cases'> {
    const { isSafe, edits } = fix;
    const description = messageIn(fix, 'description');
    const isRenamed = edits.some(({ kind }) => kind === 'tag');
    const changes = edits.map((edit): StyleChange => {
      if (isStyleEdit<unknown>(edit)) return this.inStyles(edit as StyleEdit<StylePlace>, traced, isRenamed);
      return { edits: editTag(edit as MarkupEdit<Place>), links: [] };
    });
    const remark = changes.find((change) => change.remark)?.remark;
    return {
      description: remark ? msg`${description} This takes an override. ${remark}.` : description,
      isSafe: isSafe && !remark,
      edits: changes.flatMap((change) => change.edits),
      links: changes.flatMap((change) => change.links),
    };
  }

  private inStyles(edit: StyleEdit<StylePlace>, { tag }: TracedCase, isRenamed: boolean): StyleChange {
    if (edit.kind !== 'rule') return this.editor.change([edit.element], declarationChangeOf(edit), tag ? [tag] : []);
    const known = this.newRules.get(edit);
    if (known) return known;
    // The rules that match an element now may no longer do so once it has another tag.
    const element = isRenamed ? { ...edit.element, toBeat: [] } : edit.element;
    const change = this.editor.add({ ...edit, element });
    this.newRules.set(edit, change);
    return change;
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

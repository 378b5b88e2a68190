import type { NoFix } from '../../audit/no-fix.js';
import type { Case } from '../../audit/run-rules.js';
import { audit } from '../../browser/in-page/session.js';
import { messageOfError } from '../../messages/fields.js';
import { msg } from '../../messages/message.js';
import { contrastRatio } from '../../page/colour/colour.js';
import type { Inquiry, Reply } from '../../page/inquiries.js';
import { BACKGROUND } from '../../rules/colour/contrast-fixes.js';
import { type Contrast, type Edit, type Fix, isStyleEdit, type StyleCause } from '../../rules/fixes.js';
import { kindSelectorOf } from '../../rules/style-selector.js';
import { indexInAppearance } from './appearance.js';
import { numberOf } from './elements.js';
import { lineageOf, type WithLineage } from './lineage.js';
import { hasOtherBackgrounds } from './other-media.js';
import { styleGroupNumberOf } from './style-groups.js';

/** A markup edit has the number of its element. A style edit and a cause have that of their style group. */
export interface CaseRecord {
  element: number;
  /** The element's index in the appearance, or -1. */
  shown: number;
  key: string;
  ratio?: number;
  causes: (StyleCause<number> & WithLineage)[];
  fixes: Fix<Edit<number> & WithLineage & { kindSelector: string }>[];
  /** Why there may be fewer fixes: a provider failed, or the rule threw. */
  trouble?: NoFix;
}

/** Each asks for more than the one before. */
export type Depth = 'elements' | 'causes' | 'fixes';

function recordOf({ rule, element, verdict }: Case, depth: Depth): CaseRecord {
  const record: CaseRecord = {
    element: numberOf(element.node),
    shown: indexInAppearance(element.node),
    key: verdict.key ?? '',
    causes: [],
    fixes: [],
  };
  const { foreground, background } = (verdict.data ?? {}) as Partial<Contrast>;
  if (foreground && background) record.ratio = contrastRatio(foreground, background);
  if (depth === 'elements') return record;
  const { inquiries } = audit();
  inquiries.lack = undefined;
  try {
    record.causes = (rule.cause?.(element, verdict) ?? []).map((cause) => ({
      ...cause,
      element: styleGroupNumberOf(cause),
      lineage: lineageOf(cause.element),
    }));
    const fixes = depth === 'fixes' && verdict.outcome === 'failed' ? [rule.fix?.(element, verdict) ?? []].flat() : [];
    record.fixes = fixes.map((fix) => ({
      ...fix,
      isSafe:
        fix.isSafe &&
        !fix.edits.some(
          (edit) => edit.kind === 'colour' && edit.property !== BACKGROUND && hasOtherBackgrounds(edit.element),
        ),
      edits: fix.edits.map((edit) => ({
        ...edit,
        kindSelector: kindSelectorOf(edit.element),
        element: isStyleEdit(edit) ? styleGroupNumberOf(edit) : numberOf(edit.element.node),
        lineage: isStyleEdit(edit) ? lineageOf(edit.element) : undefined,
      })),
    }));
    if (inquiries.lack) record.trouble = { code: 'provider-failed', message: inquiries.lack };
  } catch (error) {
    record.trouble = { code: 'rule-failed', message: msg`The rule’s fix threw an error: ${messageOfError(error)}` };
  }
  return record;
}

/** The cases of these findings, given the replies to the last questions of their fixes. Or else their next questions. */
export function describeCases(
  numbers: number[],
  depth: Depth,
  replies: Reply[],
  isLast: boolean,
): { cases: CaseRecord[][] } | { questions: Inquiry[] } {
  const { cases: all, inquiries, findsEveryBarrier } = audit();
  if (replies.length > 0) inquiries.receive(replies);
  const cases = numbers.map((number) =>
    (all[number] ?? []).slice(0, findsEveryBarrier ? undefined : 1).map((each) => recordOf(each, depth)),
  );
  const questions = inquiries.unanswered;
  return isLast || questions.length === 0 ? { cases } : { questions };
}

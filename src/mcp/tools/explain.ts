import * as z from 'zod/v4';
import { rulesOf } from '../../audit/plugins.js';
import { ruleWithId } from '../../audit/selection.js';
import { builtInRules } from '../../rules/index.js';
import { criteria } from '../../standards/wcag.js';
import type { Session } from '../session.js';
import { defineTool, type Tool } from './tool.js';

function describeCriterion(id: string): string {
  const criterion = criteria.get(id);
  return criterion ? `${id} ${criterion.title} (level ${criterion.level})` : id;
}

export function explainTool(session: Session): Tool {
  return defineTool({
    name: 'explain',
    description: 'Says what a rule checks and whom its barrier stops, with markup that fails and markup that passes.',
    annotations: { readOnlyHint: true, openWorldHint: false },
    input: z.strictObject({ rule: z.string().describe('The id that a finding has, such as image-name') }),
    output: z.object({
      rule: z.string(),
      summary: z.string(),
      why: z.string(),
      criteria: z.array(z.string()),
      examples: z.object({
        failed: z.string().optional(),
        cantTell: z.string().optional(),
        passed: z.string().optional(),
      }),
    }),
    async run({ rule }) {
      const {
        summary,
        why,
        criteria: ids,
        examples,
      } = ruleWithId(rule, [...builtInRules, ...session.plugins.flatMap(rulesOf)]);
      const { failed, cantTell, passed } = examples;
      const shown = Object.entries({ Fails: failed, 'Raises a question': cantTell, Passes: passed });
      const sections = [
        `${rule}: ${summary}`,
        why,
        ids.length > 0
          ? `WCAG: ${ids.map(describeCriterion).join('; ')}`
          : 'This is advice, and its findings are warnings.',
        ...shown.flatMap(([title, markup]) => (markup ? `${title}:\n${markup}` : [])),
      ];
      return {
        text: sections.join('\n\n'),
        data: { rule, summary, why, criteria: [...ids], examples: { failed, cantTell, passed } },
      };
    },
  });
}

import picocolors from 'picocolors';
import { ruleWithId } from '../audit/selection.js';
import { criteria } from '../standards/wcag.js';
import { describeRule } from './rules.js';
import { EXIT, print, takesColour } from './terminal.js';

function describeCriterion(id: string): string {
  const criterion = criteria.get(id);
  return criterion ? `${id} ${criterion.title} (level ${criterion.level})` : id;
}

export async function runExplain(id: string): Promise<number> {
  const rule = describeRule(ruleWithId(id));
  const { bold } = picocolors.createColors(takesColour(process.stdout));
  const facts = {
    WCAG: rule.criteria.map(describeCriterion).join('; ') || 'None. This is advice, and its findings are warnings.',
    Techniques: rule.techniques.join(', '),
    'ACT rules': rule.act.join(', '),
    Presets: rule.presets.join(', '),
    Needs: rule.needs.includes('layout') ? 'A browser, as it reads the layout.' : '',
  };
  const examples = {
    Fails: rule.examples.failed,
    'Raises a question': rule.examples.cantTell,
    Passes: rule.examples.passed,
  };
  const sections = [
    `${bold(rule.id)}: ${rule.summary}`,
    rule.why,
    Object.entries(facts)
      .flatMap(([title, text]) => (text ? `${bold(title.padEnd(12))}${text}` : []))
      .join('\n'),
    ...Object.entries(examples).flatMap(([title, markup]) =>
      markup ? `${bold(title)}\n${markup.replace(/^/gm, '  ')}` : [],
    ),
  ];
  await print(`${sections.join('\n\n')}\n`);
  return EXIT.clean;
}

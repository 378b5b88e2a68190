import { isInPreset } from '../../src/audit/selection.js';
import { cssChecks } from '../../src/css/checks.js';
import { rulesFor } from '../../src/results/conformance/scope.js';
import { builtInRules, topics } from '../../src/rules/index.js';
import { manualChecks } from '../../src/standards/manual-checks.js';
import { techniques } from '../../src/standards/techniques.js';
import { describeCriteria } from '../../src/standards/wcag.js';
import { criteriaIn, everyCriterion, firstVersionOf } from '../../src/standards/wcag-versions.js';
import { code, plain, table } from './markdown.js';

const linkTo = ({ id }) => `[${code(id)}](rule-reference.md#${id})`;
const needsOf = ({ needs, asks }) => [...needs, ...asks.map((topic) => `${topic} provider`)].join(', ');

/** A rule's examples run as tests, so they show what it can give. */
function kindsOf({ criteria, examples }) {
  const failure = criteria.length > 0 ? 'error' : 'advice';
  return [examples.failed && failure, examples.cantTell && 'question'].filter(Boolean).join(', ');
}

export function ruleTables() {
  const rowOf = (rule) => ({
    rule: linkTo(rule),
    'checks that': plain(rule.summary),
    gives: kindsOf(rule),
    WCAG: rule.criteria.join(', '),
    recommended: isInPreset(rule, 'recommended') ? 'yes' : 'no',
    needs: needsOf(rule),
    fix: rule.fix ? 'yes' : '',
  });
  return Object.entries(topics)
    .map(([topic, rules]) => `### ${topic}\n\n${table(rules.map(rowOf))}`)
    .join('\n');
}

function entryOf(rule) {
  const facts = {
    WCAG: describeCriteria(rule.criteria) || 'none, as this is advice',
    Techniques: rule.techniques.join(', '),
    'ACT rules': rule.act.join(', '),
    'CSS codes': cssChecks.flatMap((check) => (check.rule === rule.id ? check.code : [])).join(', '),
    Needs: needsOf(rule),
  };
  const { failed, cantTell, passed } = rule.examples;
  const examples = Object.entries({ Fails: failed, 'Raises a question': cantTell, Passes: passed })
    .filter(([, markup]) => markup)
    .map(([title, markup]) => `<!-- ${title} -->\n${markup.replace(/(data:[^,"]*,)[^"]{60,}/g, '$1…')}`);
  return [
    `### ${rule.id}`,
    `${plain(rule.summary)}. ${plain(rule.why)}`,
    Object.entries(facts)
      .flatMap(([title, text]) => (text ? `- ${title}: ${text}` : []))
      .join('\n'),
    `\`\`\`html\n${examples.join('\n')}\n\`\`\`\n`,
  ].join('\n\n');
}

export function ruleReference() {
  return Object.entries(topics)
    .map(([topic, rules]) => `## ${topic}\n\n${rules.map(entryOf).join('\n')}`)
    .join('\n');
}

export function criterionTables() {
  const criteria = criteriaIn('2.2').map((id) => {
    const { title, level } = everyCriterion.get(id);
    const { question, onlyWith } = manualChecks[id];
    return {
      criterion: `${id} ${title}`,
      level,
      since: firstVersionOf(id),
      rules: rulesFor(id).map(linkTo).join(', '),
      'left to a person':
        onlyWith === 'nothing' ? 'Only what the rules ask.' : (onlyWith ? `With ${onlyWith}: ` : '') + question,
    };
  });
  const ofTechniques = [...techniques].map(([id, technique]) => ({
    technique: id,
    'checks that': technique.summary,
    criteria: technique.criteria.join(', '),
    rules: builtInRules
      .filter((rule) => rule.techniques.includes(id))
      .map(linkTo)
      .join(', '),
  }));
  return `## Criteria\n\n${table(criteria)}\n## Techniques\n\n${table(ofTechniques)}`;
}

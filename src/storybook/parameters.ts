// What a story says to Storybook's a11y addon. A story may hold anything there, so no type is taken on trust.

/** A rule that a story turns off, on the elements that a selector matches. */
export interface RuleOff {
  /** As the a11y addon names it. Not set for all rules. */
  id?: string;
  selector: string;
  /** The parameter that says so. */
  setting: string;
}

const fieldsOf = (value: unknown): Record<string, unknown> => Object(value);
const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : [value]);

/** The setting that turns a story's checks off, if one does. */
export function switchOf(parameters: unknown, globals: unknown): string | undefined {
  const { disable, test, manual } = fieldsOf(fieldsOf(parameters).a11y);
  if (disable === true) return 'parameters.a11y.disable';
  if (test === 'off') return "parameters.a11y.test: 'off'";
  if (manual === true) return 'parameters.a11y.manual';
  return fieldsOf(fieldsOf(globals).a11y).manual === true ? 'globals.a11y.manual' : undefined;
}

/** As in the addon, a later entry for a rule overrides an earlier one, and `options` override `config`. */
export function rulesOffIn(parameters: unknown): RuleOff[] {
  const { config, options, context } = fieldsOf(fieldsOf(parameters).a11y);
  const disabled = new Map<string, RuleOff>();
  const narrowed = new Map<string, RuleOff>();
  function noteEnabled(id: string, enabled: unknown, setting: string): void {
    if (enabled === false) disabled.set(id, { id, selector: '*', setting });
    if (enabled === true) disabled.delete(id);
  }

  for (const { id, enabled, selector } of listOf(fieldsOf(config).rules).map(fieldsOf)) {
    if (typeof id !== 'string') continue;
    const setting = `parameters.a11y.config.rules: ${id}`;
    noteEnabled(id, enabled, setting);
    if (typeof selector === 'string') narrowed.set(id, { id, selector: `:not(${selector})`, setting });
  }
  for (const [id, rule] of Object.entries(fieldsOf(fieldsOf(options).rules)))
    noteEnabled(id, fieldsOf(rule).enabled, `parameters.a11y.options.rules: ${id}`);

  const excluded = listOf(fieldsOf(context).exclude)
    .filter((selector) => typeof selector === 'string')
    .map((selector) => ({
      selector: `:is(${selector}), :is(${selector}) *`,
      setting: `parameters.a11y.context.exclude: ${selector}`,
    }));
  return [...disabled.values(), ...narrowed.values(), ...excluded];
}

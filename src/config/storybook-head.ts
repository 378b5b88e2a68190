import { builtInRules } from '../rules/index.js';
import { CONFIGURATION, type Configuration } from '../storybook/addon/events.js';
import { findConfigFile, loadConfigFile } from './config-file.js';
import { pageOptionsBy } from './page-options.js';

/** What the configuration file says of the built-in rules on all pages. A plugin's rules can't be sent to a preview. */
async function configurationOfPanel(): Promise<Configuration> {
  const file = findConfigFile();
  const { selection } = pageOptionsBy(file === undefined ? [] : await loadConfigFile(file), {})();
  const { preset, ruleSettings = {}, ignores = [] } = selection;
  const isBuiltIn = (id: string): boolean => builtInRules.some((rule) => rule.id === id);
  return {
    preset,
    ruleSettings: Object.fromEntries(Object.entries(ruleSettings).filter(([id]) => isBuiltIn(id))),
    ignores: ignores.filter(({ rule }) => isBuiltIn(rule)),
  };
}

/** Adds the configuration to the head of Storybook's preview, so that the addon's panel agrees with a check. */
export async function previewHead(head = ''): Promise<string> {
  const json = JSON.stringify(await configurationOfPanel()).replaceAll('<', '\\u003c');
  return `${head}\n<script>window.${CONFIGURATION} = ${json};</script>`;
}

import { msg } from '../messages/message.js';
import type { Advice } from './change.js';
import type { Project } from './project.js';

export interface Tool {
  name: string;
  /** Empty if its configuration names Curbcut already. */
  advice: Advice[];
}

function unitTests(project: Project, name: string, entry: string): Tool {
  const lines = [`import '${entry}';`, 'expect(container).toBeAccessible();'];
  const setUpFiles = ['vitest.setup', 'jest.setup', 'src/setupTests'].map((stem) => project.folder.scriptNamed(stem));
  const isDone = setUpFiles.some((file) => project.folder.textOf(file).includes(entry));
  const text = msg`To check a component in a test of ${name}, write this in the test:`;
  return { name, advice: isDone ? [] : [{ text, lines }] };
}

/** `adviceFor` gets the name of the tool's configuration. */
function configured(project: Project, name: string, stem: string, adviceFor: (file: string) => Advice[]): Tool {
  const file = project.folder.scriptNamed(stem) ?? `${stem}.js`;
  return { name, advice: /["']curbcut\//.test(project.folder.textOf(file)) ? [] : adviceFor(file) };
}

const playwright = (project: Project): Tool =>
  configured(project, 'Playwright Test', 'playwright.config', (file) => [
    {
      text: 'To check each state that your Playwright tests reach, have them import "test" from a file with this:',
      lines: [
        "import { test as base } from '@playwright/test';",
        "import { watch } from 'curbcut/playwright';",
        'export const test = watch(base);',
        "export { expect } from '@playwright/test';",
      ],
    },
    {
      text: msg`Then add the reporter in ${file}:`,
      lines: ["reporter: [['list'], ['curbcut/playwright/reporter', { output: 'curbcut.html' }]],"],
    },
  ]);

const cypress = (project: Project): Tool =>
  configured(project, 'Cypress', 'cypress.config', (file) => [
    {
      text: 'To check each state that your Cypress tests reach, write this in the support file:',
      lines: ["import { watch } from 'curbcut/cypress';", 'watch();'],
    },
    {
      text: msg`Then add the plugin in ${file}, with its second line inside an async setupNodeEvents:`,
      lines: [
        "import { curbcutPlugin } from 'curbcut/cypress/plugin';",
        "await curbcutPlugin(on, { output: 'curbcut.html' });",
      ],
    },
  ]);

/** Storybook loads no addon into a preview that `definePreview` makes. */
function previewAdvice({ folder }: Project): Advice[] {
  const file = folder.firstOf(['ts', 'tsx', 'js', 'jsx', 'mjs'].map((ending) => `.storybook/preview.${ending}`));
  if (!file || !folder.textOf(file).includes('definePreview')) return [];
  return [{ text: msg`Then add this line to ${file}:`, lines: ["import 'curbcut/storybook/preview';"] }];
}

export const storybookOf = (project: Project): Tool =>
  configured(project, 'Storybook', '.storybook/main', (file) => [
    { text: msg`To see findings beside each story, add this to "addons" in ${file}:`, lines: ["'curbcut/storybook',"] },
    ...previewAdvice(project),
  ]);

export function testRunnersOf(project: Project): Tool[] {
  return [
    ...(project.uses('vitest') ? [unitTests(project, 'Vitest', 'curbcut/vitest')] : []),
    ...(project.uses('jest', 'react-scripts') ? [unitTests(project, 'Jest', 'curbcut/jest')] : []),
    ...(project.uses('@playwright/test') ? [playwright(project)] : []),
    ...(project.uses('cypress') ? [cypress(project)] : []),
  ];
}

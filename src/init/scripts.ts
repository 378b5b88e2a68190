import type { PlannedScript } from './change.js';
import type { Project } from './project.js';
import type { Settings } from './settings.js';
import { commandLineOf } from './shell.js';
import type { Site } from './site.js';

export type Task = 'check' | 'fix' | 'baseline' | 'stories';

const NAMES: Record<Task, string> = {
  check: 'a11y',
  fix: 'a11y:fix',
  baseline: 'a11y:baseline',
  stories: 'a11y:stories',
};

export interface Scripts {
  planned: PlannedScript[];
  /** What a person types for each task. It is the whole command where there is no script of ours for it. */
  toType: Map<Task, string>;
}

/** `storybook` is set if the project has one besides its site. */
export function planScripts(project: Project, site: Site, settings: Settings, storybook: Site | undefined): Scripts {
  const tasks: { task: Task; words: string[]; build?: string }[] = [
    { task: 'check', words: ['check', ...settings.check], build: site.build },
    { task: 'fix', words: ['fix', ...settings.fix], build: site.build },
    { task: 'baseline', words: ['check', ...settings.check, '--update-baseline'], build: site.build },
  ];
  // A baseline knows a served page by its path alone, so it can't be shared by two servers.
  if (storybook)
    tasks.push({ task: 'stories', words: ['check', storybook.target, '--root', '.', '--no-crawl', '--no-baseline'] });

  const scripts: Scripts = { planned: [], toType: new Map() };
  for (const { task, words, build } of tasks) {
    const name = NAMES[task];
    const before = build ? `${build} && ` : '';
    const own = commandLineOf(['curbcut', ...words]);
    const existing = project.manifest?.scripts.get(name);
    const status = existing === undefined ? 'new' : existing === before + own ? 'same' : 'taken';
    if (project.manifest) scripts.planned.push({ name, command: before + own, status });
    const hasScript = project.manifest && status !== 'taken';
    scripts.toType.set(task, hasScript ? project.toRun({ name }) : before + project.toExec(own));
  }
  return scripts;
}

import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { msg } from '../../messages/message.js';
import type { Advice, PlannedFile } from '../change.js';
import type { Project } from '../project.js';
import { githubWorkflowOf } from './github.js';
import { gitlabJobOf } from './gitlab.js';
import { type Job, preparationOf } from './job.js';

const GITHUB = 'GitHub Actions';
const GITLAB = 'GitLab CI';
const GITLAB_FILE = '.gitlab-ci.yml';

/** From the file or folder that gives a service away to its name. */
const SERVICES = {
  '.github/workflows': GITHUB,
  [GITLAB_FILE]: GITLAB,
  '.circleci': 'CircleCI',
  Jenkinsfile: 'Jenkins',
  'azure-pipelines.yml': 'Azure Pipelines',
  'bitbucket-pipelines.yml': 'Bitbucket Pipelines',
  '.travis.yml': 'Travis CI',
};

export type CiChoice = 'github' | 'gitlab' | 'none';

export interface CiPlan {
  files: PlannedFile[];
  advice: Advice[];
}

export const ciServiceOf = ({ repository }: Project): string | undefined =>
  Object.entries(SERVICES).find(([sign]) => repository.top.has(sign))?.[1];

/** Each project of a repository has a file of its own. */
const fileNameOf = (project: Project): string =>
  `${['curbcut', ...project.pathOf().split('/')].filter(Boolean).join('-')}.yml`;

/** Whether a CI file checks this project already, by the command or by a script that has it. */
function runsCurbcut(text: string, project: Project): boolean {
  const words = new Set(text.replace(/(^|\s)#.*/g, '').split(/[\s"']+/));
  const scripts = [...(project.manifest?.scripts ?? [])].filter(([, command]) => /\bcurbcut check\b/.test(command));
  const isRun = (words.has('curbcut') && words.has('check')) || scripts.some(([name]) => words.has(name));
  return isRun && text.includes(project.pathOf());
}

function planGithub(job: Job): CiPlan {
  const { top } = job.project.repository;
  const own = `.github/workflows/${fileNameOf(job.project)}`;
  const workflows = globSync('.github/workflows/*.{yml,yaml}', { cwd: top.path }).sort();
  const kept = top.has(own) ? own : workflows.find((name) => runsCurbcut(top.textOf(name), job.project));
  const file = kept ? { path: join(top.path, kept) } : { path: join(top.path, own), content: githubWorkflowOf(job) };
  return { files: [file], advice: [] };
}

function planGitlab(job: Job): CiPlan {
  const { top } = job.project.repository;
  const pipeline = top.textOf(GITLAB_FILE);
  if (runsCurbcut(pipeline, job.project)) return { files: [{ path: join(top.path, GITLAB_FILE) }], advice: [] };
  const own = `.gitlab/${fileNameOf(job.project)}`;
  const files: PlannedFile[] = [{ path: join(top.path, own), ...(!top.has(own) && { content: gitlabJobOf(job) }) }];
  const lines = ['include:', `  - local: ${own}`];
  if (!top.has(GITLAB_FILE))
    return { files: [...files, { path: join(top.path, GITLAB_FILE), content: `${lines.join('\n')}\n` }], advice: [] };
  const text = msg`To run the job in GitLab, add this to ${GITLAB_FILE}:`;
  return { files, advice: pipeline.includes(own) ? [] : [{ text, lines }] };
}

/** A project with no CI gets that of its Git host, which is taken to be GitHub unless its address says GitLab. */
export function planCi(job: Job, choice: Exclude<CiChoice, 'none'> | undefined): CiPlan {
  const { project, site, check } = job;
  const ofHost = project.repository.origin.includes('gitlab') ? GITLAB : GITHUB;
  const service = choice ? { github: GITHUB, gitlab: GITLAB }[choice] : (ciServiceOf(project) ?? ofHost);
  if (service === GITHUB) return planGithub(job);
  if (service === GITLAB) return planGitlab(job);
  const lines = [...preparationOf(site), `${check} -f pretty -f junit=curbcut.xml -f html=curbcut.html`];
  const text = msg`To check the site in ${service}, run this after the step that installs your dependencies:`;
  return { files: [], advice: [{ text, lines }] };
}

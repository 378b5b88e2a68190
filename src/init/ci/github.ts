import { posix } from 'node:path';
import type { Project } from '../project.js';
import type { Site } from '../site.js';
import { type Job, NODE_VERSION, pathsFromTop, preparationOf, yamlOf } from './job.js';

const REPORTS = '-f pretty -f sarif=curbcut.sarif -f html=curbcut.html -f "markdown=$GITHUB_STEP_SUMMARY"';
const SARIF_PATHS = '.. | objects | select(.uriBaseId) | .uri';

const expression = (code: string): string => `\${{ ${code} }}`;

function nodeVersionOf(project: Project): object {
  for (const folder of project.folder.upTo(project.repository.top)) {
    const file = folder.firstOf(['.nvmrc', '.node-version']);
    if (file) return { 'node-version-file': posix.join(project.pathOf(folder), file) };
  }
  if (project.manifest?.namesNodeVersion) return { 'node-version-file': posix.join(project.pathOf(), 'package.json') };
  return { 'node-version': NODE_VERSION };
}

/** A generator that is no package of Node.js has to be installed first. */
function generatorSteps({ maker, build = '' }: Site, folder: string): object[] {
  if (maker === 'Hugo') return [{ run: 'sudo snap install hugo' }];
  if (maker !== 'Jekyll') return [];
  const ruby = { uses: 'ruby/setup-ruby@v1', with: { 'ruby-version': '3.3' } };
  if (!build.startsWith('bundle ')) return [ruby, { run: 'gem install jekyll' }];
  return [{ ...ruby, with: { ...ruby.with, 'bundler-cache': true, 'working-directory': folder || '.' } }];
}

/** The recipe of docs/ci.md, for this project. */
export function githubWorkflowOf({ project, site, check }: Job): string {
  const { packageManager, repository } = project;
  const folder = project.pathOf();
  const installFolder = project.pathOf(packageManager.folder);
  const preparation = preparationOf(site);
  const sarif = posix.join(folder, 'curbcut.sarif');
  const ifWritten = expression(`!cancelled() && hashFiles('${sarif.replaceAll("'", "''")}') != ''`);
  const steps = [
    // Hugo's themes are usually submodules.
    { uses: 'actions/checkout@v6', ...(repository.top.has('.gitmodules') && { with: { submodules: 'recursive' } }) },
    { uses: 'actions/setup-node@v6', with: nodeVersionOf(project) },
    packageManager.setUp && { run: packageManager.setUp },
    { run: packageManager.install, ...(installFolder !== folder && { 'working-directory': installFolder || '.' }) },
    ...generatorSteps(site, folder),
    preparation.length > 0 && {
      name: site.build ? 'Build the site' : 'Start the development server',
      run: preparation.join('\n'),
    },
    { name: 'Check accessibility', run: `${check} ${REPORTS}` },
    folder && { if: ifWritten, run: pathsFromTop('curbcut.sarif', SARIF_PATHS, folder) },
    {
      if: ifWritten,
      uses: 'github/codeql-action/upload-sarif@v4',
      // A private repository may not have code scanning, and the check's own result must still count there.
      'continue-on-error': true,
      with: { sarif_file: sarif, ...(folder && { category: folder }) },
    },
    {
      if: expression('!cancelled()'),
      uses: 'actions/upload-artifact@v7',
      with: { name: 'accessibility', path: posix.join(folder, 'curbcut.html') },
    },
  ];
  return yamlOf({
    name: folder ? `Accessibility (${folder})` : 'Accessibility',
    on: { push: { branches: [repository.mainBranch] }, pull_request: null },
    permissions: { actions: 'read', contents: 'read', 'security-events': 'write' },
    jobs: {
      accessibility: {
        'runs-on': 'ubuntu-latest',
        ...(folder && { defaults: { run: { 'working-directory': folder } } }),
        steps: steps.filter(Boolean),
      },
    },
  });
}

import { posix } from 'node:path';
import { commandLineOf } from '../shell.js';
import { type Job, NODE_VERSION, pathsFromTop, preparationOf, yamlOf } from './job.js';

const REPORTS = '-f pretty -f gitlab=code-quality.json -f html=curbcut.html';
const GENERATOR_PACKAGES: Record<string, string[]> = { Hugo: ['hugo'], Jekyll: ['jekyll', 'bundler', 'ruby-dev'] };

/** A job for `include`. The image has no browser, so Debian's is installed. */
export function gitlabJobOf({ project, site, check }: Job): string {
  const { packageManager } = project;
  const folder = project.pathOf();
  const installFolder = project.pathOf(packageManager.folder);
  const enter = (path: string): string => commandLineOf(['cd', path]);
  const packages = ['chromium', ...(GENERATOR_PACKAGES[site.maker ?? ''] ?? []), ...(folder ? ['jq'] : [])];
  const script = [
    `apt-get update && apt-get install --yes --no-install-recommends ${packages.join(' ')}`,
    packageManager.setUp,
    installFolder ? `(${enter(installFolder)} && ${packageManager.install})` : packageManager.install,
    folder && enter(folder),
    site.build?.startsWith('bundle ') && 'bundle install',
    preparationOf(site).join('\n'),
    `${check} ${REPORTS}`,
  ];
  return yamlOf({
    [folder ? `accessibility ${folder}` : 'accessibility']: {
      image: `node:${NODE_VERSION}`,
      script: script.filter(Boolean),
      ...(folder && { after_script: [enter(folder), pathsFromTop('code-quality.json', '.[].location.path', folder)] }),
      artifacts: {
        when: 'always',
        paths: [posix.join(folder, 'curbcut.html')],
        reports: { codequality: posix.join(folder, 'code-quality.json') },
      },
    },
  });
}

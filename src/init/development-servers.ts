import { literalSettingsIn } from './literal-settings.js';
import type { Project } from './project.js';
import type { Site } from './site.js';

interface Framework {
  name: string;
  package: string;
  /** The command that starts its development server, and what such a command looks like in a script. */
  command: string;
  pattern: RegExp;
  port: number;
  /** Its configuration without the extension, and where that has the port and the site's path. */
  config?: { file: string; port?: string; path?: string };
}

/** Matches a program that runs with one of these subcommands, or with none if `isOptional`. */
function running(program: string, subcommands: string, isOptional = false): RegExp {
  const withNone = isOptional ? '|\\s*($|[&;|"\'])|\\s+-' : '';
  return new RegExp(`(^|[\\s"'])(${program})(\\s+(${subcommands})(?![\\w-])${withNone})`);
}

const VITE = {
  command: 'vite',
  pattern: running('vite', 'dev|serve', true),
  port: 5173,
  config: { file: 'vite.config', port: 'server.port', path: 'base' },
};

// One that is built on another comes before it.
const FRAMEWORKS: Framework[] = [
  {
    name: 'Next.js',
    package: 'next',
    command: 'next dev',
    pattern: running('next', 'dev', true),
    port: 3000,
    config: { file: 'next.config', path: 'basePath' },
  },
  {
    name: 'Nuxt',
    package: 'nuxt',
    command: 'nuxt dev',
    pattern: running('nuxt|nuxi', 'dev', true),
    port: 3000,
    config: { file: 'nuxt.config', port: 'devServer.port', path: 'app.baseURL' },
  },
  {
    name: 'Astro',
    package: 'astro',
    command: 'astro dev',
    pattern: running('astro', 'dev'),
    port: 4321,
    config: { file: 'astro.config', port: 'server.port', path: 'base' },
  },
  { name: 'Angular', package: '@angular/cli', command: 'ng serve', pattern: running('ng', 'serve|s'), port: 4200 },
  { name: 'Gatsby', package: 'gatsby', command: 'gatsby develop', pattern: running('gatsby', 'develop'), port: 8000 },
  {
    name: 'Docusaurus',
    package: '@docusaurus/core',
    command: 'docusaurus start',
    pattern: running('docusaurus', 'start'),
    port: 3000,
    config: { file: 'docusaurus.config', path: 'baseUrl' },
  },
  { ...VITE, name: 'SvelteKit', package: '@sveltejs/kit' },
  {
    ...VITE,
    name: 'React Router',
    package: '@react-router/dev',
    command: 'react-router dev',
    pattern: running('react-router', 'dev'),
  },
  {
    name: 'Create React App',
    package: 'react-scripts',
    command: 'react-scripts start',
    pattern: running('react-scripts|craco', 'start'),
    port: 3000,
  },
  {
    name: 'Vue CLI',
    package: '@vue/cli-service',
    command: 'vue-cli-service serve',
    pattern: running('vue-cli-service', 'serve'),
    port: 8080,
    config: { file: 'vue.config', port: 'devServer.port', path: 'publicPath' },
  },
  { ...VITE, name: 'Vite', package: 'vite' },
  {
    name: 'webpack',
    package: 'webpack-dev-server',
    command: 'webpack serve',
    pattern: /\bwebpack( serve|-dev-server)\b/,
    port: 8080,
    config: { file: 'webpack.config', port: 'devServer.port' },
  },
];

const LIBRARIES = { vue: 'Vue', react: 'React', svelte: 'Svelte', preact: 'Preact', 'solid-js': 'Solid' };
const SERVERS = { express: 'Express', fastify: 'Fastify', koa: 'Koa', hono: 'Hono' };
const SERVER_FILES = ['bin/www', 'server.js', 'app.js', 'index.js', 'src/server.ts', 'src/index.ts'];

const portIn = (command = ''): string | undefined => /(?:--port[= ]|\s-p ?|\bPORT=)(\d+)/.exec(command)?.[1];

const nameAmong = (project: Project, names: Record<string, string>): string | undefined =>
  Object.entries(names).find(([name]) => project.uses(name))?.[1];

const portOfEnvFiles = ({ folder }: Project): string | undefined =>
  /^PORT=["']?(\d+)/m.exec(['.env.local', '.env'].map((name) => folder.textOf(name)).join('\n'))?.[1];

/** Where a framework keeps its port in something other than a script. */
function portOfOtherFiles(project: Project, framework: Framework): string | number | undefined {
  if (framework.package === 'react-scripts') return portOfEnvFiles(project);
  if (framework.package !== '@angular/cli') return undefined;
  const settings = literalSettingsIn(`(${project.folder.textOf('angular.json')})`);
  return [...settings].find(([path]) => path.endsWith('.serve.options.port'))?.[1];
}

/** Vite is also there for Vitest and Storybook, and Laravel has it serve only styles and scripts. */
function servesPages(project: Project, framework: Framework): boolean {
  if (!project.uses(framework.package)) return false;
  if (framework.package !== 'vite') return true;
  if (project.uses('laravel-vite-plugin')) return false;
  return project.folder.has('index.html') || project.script(framework.pattern) !== undefined;
}

export function siteOfFramework(project: Project): Site | undefined {
  const used = FRAMEWORKS.filter((each) => servesPages(project, each));
  // A package may be there for another reason, so one that a script starts wins.
  const framework = used.find(({ pattern }) => project.script(pattern)) ?? used[0];
  if (!framework) return undefined;
  const { folder } = project;
  const { name, config } = framework;
  const script = project.script(framework.pattern, 'dev');
  const settings = literalSettingsIn(folder.textOf(config && folder.scriptNamed(config.file)));
  // The flags of another program in the same script do not count.
  const ownCommand = script?.command.split(/[&;|"']/).find((part) => framework.pattern.test(part));
  const port =
    portIn(ownCommand ?? script?.command) ??
    settings.get(config?.port ?? '') ??
    portOfOtherFiles(project, framework) ??
    framework.port;
  const path = String(settings.get(config?.path ?? '') ?? '');
  const library = name === 'Vite' ? nameAmong(project, LIBRARIES) : undefined;
  return {
    kind: 'served',
    target: `http://localhost:${port}${path.startsWith('/') ? path : '/'}`,
    maker: library ? `${library} + ${name}` : name,
    start: script ? project.toRun(script) : project.toExec(framework.command),
  };
}

/** A server of the project's own has no default port, so its code is searched for one. */
export function siteOfOwnServer(project: Project): Site | undefined {
  const maker = nameAmong(project, SERVERS);
  const script = project.script(undefined, 'dev', 'start');
  if (!maker || !script) return undefined;
  const code = [...script.command.split(/\s+/), ...SERVER_FILES].map((name) => project.folder.textOf(name)).join('\n');
  const inCode = /(?:\bPORT\)?\s*(?:\|\||\?\?)|\.listen\(|\bport\s*=|\.listen\(\{\s*port:)\s*["']?(\d{2,5})\b/i;
  const port = portIn(script.command) ?? portOfEnvFiles(project) ?? inCode.exec(code)?.[1];
  const target = `http://localhost:${port ?? 3000}/`;
  return { kind: 'served', target, maker, start: project.toRun(script), isGuessed: port === undefined };
}

export function siteOfStorybook(project: Project): Site | undefined {
  if (!project.uses('storybook') && !project.folder.hasFolder('.storybook')) return undefined;
  const script = project.script(running('storybook', 'dev'));
  const port = portIn(script?.command);
  // Without a port, Storybook takes any that is free.
  const start = script && port ? project.toRun(script) : project.toExec('storybook dev --port 6006');
  return { kind: 'served', target: `http://localhost:${port ?? 6006}/`, maker: 'Storybook', start, isStorybook: true };
}

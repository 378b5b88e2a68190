// A stand-in for a built Storybook, with its files, its markup and its events. test/frameworks has a real one.
import { respond } from './server.js';
import { siteWith } from './site.js';

export interface StandInStory {
  html?: string;
  parameters?: object;
  globals?: object;
  /** The bodies of async functions that are given `root`, `pause` and `rerender`. */
  loader?: string;
  render?: string;
  play?: string;
  isDocs?: boolean;
}

/** By their titles and names, as in `Forms/Button/Plain`. */
export type StandInStories = Record<string, StandInStory>;

const PREVIEW_SCRIPT = `
const listeners = [];
window.__STORYBOOK_ADDONS_CHANNEL__ = { on: (type, listener) => listeners.push([type, listener]) };
const emit = (event, payload) => listeners.forEach(([type, listener]) => type === event && listener(payload));
const enter = (newPhase) => emit('storyRenderPhaseChanged', { newPhase, storyId: id });
const root = document.getElementById('storybook-root');
const pause = (time) => new Promise((resolve) => setTimeout(resolve, time));
const rerender = () => ['loading', 'rendering', 'completed', 'finished'].forEach(enter);
const run = (body = '') => new (async () => {}).constructor('root', 'pause', 'rerender', body)(root, pause, rerender);
const id = new URLSearchParams(location.search).get('id');
const story = (await (await fetch('stories.json')).json())[id];
try {
  enter('preparing');
  emit('storyPrepared', { id, parameters: story.parameters ?? {} });
  emit('globalsUpdated', { globals: story.globals ?? {} });
  enter('loading');
  await run(story.loader);
  enter('rendering');
  root.innerHTML = story.html ?? '';
  await run(story.render);
  if (story.play) {
    enter('playing');
    await run(story.play).catch((error) => {
      enter('errored');
      emit('playFunctionThrewException', { message: error.message });
      throw error;
    });
    enter('played');
  }
  enter('completed');
} catch (error) {
  emit('storyThrewException', { message: error.message });
  enter('errored');
}
enter('finished');`;

/** Its own markup has faults, and some of that is shown. */
const PREVIEW = `<html lang="en"><head><base target="_parent"></head><body>
<div class="sb-errordisplay sb-wrapper" hidden><h1 id="error-message"></h1></div>
<div class="sb-wrapper"><button></button><img src="data:,"></div>
<div id="storybook-root"></div><div id="storybook-docs"></div>
<script type="module" src="preview.js"></script></body></html>`;

const MANAGER = `<!doctype html><html lang="en"><head><title>Storybook</title>
<link href="./sb-manager/runtime.js" rel="modulepreload"></head><body><div id="root"><button></button></div></body></html>`;

export function storybookFiles(stories: StandInStories): Record<string, string> {
  const entries = Object.entries(stories).map(([path, story]) => {
    const [, title = '', name = ''] = /(.*)\/(.*)/.exec(path) ?? [];
    const id = `${title}--${name}`.toLowerCase().replace(/[/ ]/g, '-');
    const importPath = `./src/${title.split('/').at(-1)}.stories.tsx`;
    return { story, entry: { id, title, name, type: story.isDocs ? 'docs' : 'story', importPath } };
  });
  return {
    'index.html': MANAGER,
    'sb-manager/runtime.js': '',
    'iframe.html': PREVIEW,
    'preview.js': PREVIEW_SCRIPT,
    'index.json': JSON.stringify({ v: 5, entries: Object.fromEntries(entries.map(({ entry }) => [entry.id, entry])) }),
    'stories.json': JSON.stringify(Object.fromEntries(entries.map(({ entry, story }) => [entry.id, story]))),
  };
}

/** A server that lasts as long as the test, with the Storybook under a path that ends in a slash. */
export function servedStorybook(stories: StandInStories, base = '/'): ReturnType<typeof siteWith> {
  const routes = Object.entries(storybookFiles(stories)).map(([name, text]) => [
    base + name,
    name.endsWith('.js') ? respond(text, { 'content-type': 'text/javascript' }) : text,
  ]);
  return siteWith({ ...Object.fromEntries(routes), [base]: MANAGER });
}

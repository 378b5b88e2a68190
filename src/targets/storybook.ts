import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { explanationOf, PageError } from '../browser/page-error.js';
import type { Story, Target } from '../config/target.js';
import { type Message, msg } from '../messages/message.js';
import { isInside } from '../source/paths.js';
import type { Http } from './http.js';
import { entriesIn, type IndexEntry } from './story-index.js';
import { fileTarget } from './targets.js';

type Page = Target & { kind: 'remote' | 'file' };

interface Storybook {
  entries: IndexEntry[];
  /** The document that shows one story, with a query. */
  previewWith(query: string): Target;
}

const LIKELY_ADDRESS = /storybook|chromatic\.com|:6006\/|\/iframe\.html|[?&]path=(\/|%2F)(story|docs)\b/i;
const OWN_FILE = /^(index|iframe)\.html$/;
/** The parameters of an address that change how a story is rendered. */
const PASSED_ON = ['globals', 'args'];

async function builtIn(folder: string): Promise<Storybook> {
  const entries = entriesIn(await readFile(join(folder, 'index.json'), 'utf8'));
  return { entries, previewWith: (query) => fileTarget(join(folder, 'iframe.html'), folder, query) };
}

function storyTargetOf({ previewWith }: Storybook, id: string, asked: URLSearchParams): Target {
  const query = new URLSearchParams({ id, viewMode: 'story' });
  for (const [name, value] of asked) if (PASSED_ON.includes(name)) query.set(name, value);
  return previewWith(`?${query}`);
}

function storiesOf(storybook: Storybook, entries: readonly IndexEntry[], asked: URLSearchParams): Target[] {
  return entries
    .filter(({ type }) => type !== 'docs')
    .map(({ type, ...story }) => ({ ...storyTargetOf(storybook, story.id, asked), story: story satisfies Story }));
}

const invalid = ({ url, file }: Target, error: Message): Target & { kind: 'invalid' } => ({
  url,
  file,
  kind: 'invalid',
  error,
});

/** Turns a Storybook among the targets into its stories. */
export class StorybookReader {
  /** Every story of the Storybooks that were read, whether it is checked or not. */
  readonly stories: Target[] = [];
  private readonly http: Http;
  private readonly isSharded: boolean;

  constructor(http: Http, isSharded: boolean) {
    this.http = http;
    this.isSharded = isSharded;
  }

  /**
   * No other site should be asked for a file that it lacks, so an address that does not look like a Storybook's is first
   * loaded as a page. Shards can't wait for that, as each must have the whole list before it takes its share.
   */
  async expand(targets: readonly Target[]): Promise<Target[]> {
    const built = await this.builtAmong(targets);
    const expanded: Target[][] = [];
    for (const target of targets) {
      if (target.kind === 'file') expanded.push(this.expandFile(target, built));
      else if (target.kind === 'remote' && this.mayBeOne(target)) {
        const storybook = await this.servedAt(target).catch(() => undefined);
        expanded.push(storybook ? this.storiesNamedBy(target, storybook) : [target]);
      } else expanded.push([target]);
    }
    return expanded.flat();
  }

  /** For a page that has turned out to be Storybook's. `reached` is the address that it has led to. */
  async listedBy(target: Page, reached = target.url): Promise<Target[]> {
    try {
      const storybook = await (target.kind === 'file' ? builtIn(dirname(target.path)) : this.servedAt(target, reached));
      return this.storiesNamedBy(target, storybook);
    } catch (error) {
      return [invalid(target, msg`This is a Storybook, but its index.json can’t be read: ${explanationOf(error)}`)];
    }
  }

  private mayBeOne({ url, isListed }: Target): boolean {
    return !isListed && (this.isSharded || LIKELY_ADDRESS.test(url));
  }

  /** By their folders. */
  private async builtAmong(targets: readonly Target[]): Promise<Map<string, Storybook>> {
    const built = new Map<string, Storybook>();
    for (const target of targets) {
      if (target.kind !== 'file' || !OWN_FILE.test(basename(target.path))) continue;
      const folder = dirname(target.path);
      if (built.has(folder) || !existsSync(join(folder, 'iframe.html'))) continue;
      const storybook = await builtIn(folder).catch(() => undefined);
      if (storybook) built.set(folder, storybook);
    }
    return built;
  }

  /** Of the pages that a folder or a glob lists in a Storybook, one stands for its stories. The others are its assets. */
  private expandFile(target: Target & { kind: 'file' }, built: Map<string, Storybook>): Target[] {
    const { path, isListed } = target;
    const storybook = OWN_FILE.test(basename(path)) ? built.get(dirname(path)) : undefined;
    if (!isListed) return storybook ? this.storiesNamedBy(target, storybook) : [target];
    const isRead = this.stories.some((story) => story.kind === 'file' && story.root === dirname(path));
    if (storybook && !isRead) return this.storiesNamedBy(target, storybook);
    return [...built.keys()].some((folder) => isInside(folder, path)) ? [] : [target];
  }

  private async servedAt({ url, home }: Target, reached = url): Promise<Storybook> {
    const folder = new URL(reached);
    folder.pathname = folder.pathname.replace(/(\/(index|iframe)(\.html)?|\/)?$/, '/');
    const read = (name: string): ReturnType<Http['get']> => this.http.get(new URL(name, folder).href, home);
    const entries = entriesIn((await read('index.json')).bytes.toString());
    // Some hosts redirect to an address without the extension, and drop the query on the way.
    const preview = new URL((await read('iframe.html')).url);
    if (!/\/iframe(\.html|\/)?$/.test(preview.pathname)) throw new PageError('its iframe.html leads to another page.');
    return { entries, previewWith: (query) => ({ kind: 'remote', url: new URL(query, preview).href, home }) };
  }

  /** An address may name one story, or the docs page of a component, which stands for that component's stories. */
  private storiesNamedBy(target: Target, storybook: Storybook): Target[] {
    const { entries } = storybook;
    const asked = new URL(target.url).searchParams;
    const id = asked.get('id') ?? /^\/(?:story|docs)\/(.+)/.exec(asked.get('path') ?? '')?.[1];
    const all = storiesOf(storybook, entries, asked).map((story) => ({ ...story, isListed: true }));
    for (const story of all) this.stories.push(story);
    if (id === undefined) return all.length > 0 ? all : [invalid(target, 'This Storybook has no stories.')];

    const entry = entries.find((each) => each.id === id);
    if (!entry) {
      const missing = invalid(storyTargetOf(storybook, id, asked), msg`This Storybook has no story with the id ${id}.`);
      return [{ ...missing, isMissing: true }];
    }
    if (entry.type !== 'docs') return storiesOf(storybook, [entry], asked);
    const ofComponent = all.filter(({ story }) => story?.title === entry.title);
    const error = 'This is a docs page with no stories. To check all stories, leave the query out of the address.';
    return ofComponent.length > 0 ? ofComponent : [invalid(target, error)];
  }
}

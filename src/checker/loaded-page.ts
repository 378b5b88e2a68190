import type { Page } from 'playwright-core';
import type { Incomplete } from '../audit/finding.js';
import { gapsOfLoad, notesOnLoad } from '../browser/load-gaps.js';
import type { TabPool } from '../browser/pool.js';
import type { Emulation } from '../browser/tab.js';
import type { SettledDocument, Visit } from '../browser/visit.js';
import { isWorldGone } from '../browser/world.js';
import type { Message } from '../messages/message.js';
import { routeOf, withoutFragment } from '../page/addresses.js';
import type { Examination } from '../probes/examine.js';
import { State } from '../probes/state.js';
import type { SourceFiles } from '../source/source-files.js';
import type { OpenPage, PageSources } from './open-page.js';
import type { Address } from './target-access.js';

/** Follows each load of a target, from before its request until its tab is given back. */
export interface LoadObserver {
  observe(tab: Page, url: string, emulation: Emulation): ObservedLoad;
}

/** Neither of these may fail. */
export interface ObservedLoad {
  noteSettled(page: LoadedPage): Promise<void>;
  end(page: LoadedPage, hasFailed: boolean): Promise<void>;
}

/** A target in one of the checker's own tabs. */
export class LoadedPage implements OpenPage {
  state!: State;
  readonly sources: PageSources;
  private readonly visit: Visit;
  private readonly address: Address;
  private readonly tabs: TabPool;
  private readonly observed: ObservedLoad | undefined;
  private document!: SettledDocument;
  private examination: Examination | undefined;
  /** After a failure, work may still be going on in the tab, so it is not used again. */
  private hasFailed = false;

  constructor(visit: Visit, address: Address, files: SourceFiles, tabs: TabPool, observed?: ObservedLoad) {
    this.observed = observed;
    this.visit = visit;
    this.address = address;
    this.tabs = tabs;
    this.sources = { files, ...address.urlMappingOf(visit.tab.page) };
  }

  /** It is XML with nothing in it for a browser to show. */
  get isData(): boolean {
    return this.document.isData;
  }

  /** A script has sent the browser on to another page, which `follow` waits for. */
  get hasMovedOn(): boolean {
    return this.visit.hasMovedOn;
  }

  /** The address that it is at now, as the user knows it. */
  get publicUrl(): string {
    return this.address.publicUrlOf(this.visit.tab.page.url());
  }

  get redirectedTo(): string | undefined {
    const { url, publicUrlOf } = this.address;
    const { finalUrl, story } = this.document;
    // Storybook rewrites the query of its address.
    if (story) return undefined;
    const publicNameOf = (each: string): string => withoutFragment(publicUrlOf(new URL(each).href));
    const reached = publicNameOf(finalUrl);
    const isOtherRoute = routeOf(url) !== '' && routeOf(url) !== routeOf(finalUrl);
    if (isOtherRoute) return reached + (routeOf(finalUrl) || '#/');
    return reached === publicNameOf(url) ? undefined : reached;
  }

  /** What did not arrive. */
  get gaps(): Incomplete[] {
    return gapsOfLoad({ load: this.document.load.facts, isData: this.isData }, this.address.publicUrlOf);
  }

  get notes(): Message[] {
    return notesOnLoad({ load: this.document.load.facts, isData: this.isData }, this.address.publicUrlOf);
  }

  async start(): Promise<void> {
    this.arriveAt(await this.noteFailure(this.visit.start()));
    await this.observed?.noteSettled(this);
  }

  async follow(): Promise<void> {
    this.arriveAt(await this.noteFailure(this.visit.follow()));
  }

  inTime<Result>(work: () => Promise<Result>): Promise<Result> {
    return this.noteFailure(this.visit.inTime(work));
  }

  async adopt(examination: Examination | undefined): Promise<void> {
    await this.examination?.end();
    this.examination = examination;
  }

  async close(): Promise<void> {
    const { tab } = this.visit;
    this.visit.end();
    await this.observed?.end(this, this.hasFailed);
    if (this.hasFailed) await this.tabs.retire(tab);
    else this.tabs.takeBack(tab);
    this.address.release?.();
  }

  private arriveAt(document: SettledDocument): void {
    const { world, load, story } = document;
    this.document = document;
    const { tab } = this.visit;
    const state = new State(tab.page, world, { load, story });
    tab.toUndo.push(() => state.abandon());
    this.state = state;
    this.examination = undefined;
  }

  private async noteFailure<Result>(work: Promise<Result>): Promise<Result> {
    try {
      return await work;
    } catch (error) {
      this.hasFailed ||= !isWorldGone(error);
      throw this.address.publicErrorOf(error);
    }
  }
}

import type { Page } from 'playwright-core';
import type { Ignore } from '../audit/ignoring.js';
import { checkPlugin, type RulePlugin } from '../audit/plugins.js';
import type { RuleSetting } from '../audit/rule-settings.js';
import type { Preset } from '../audit/selection.js';
import type { Step } from '../audit/steps.js';
import type { ProbeLevel } from '../probes/levels.js';
import type { RunOptions } from './check-options.js';
import type { Driver, Viewport } from './driver.js';
import type { Reporter } from './reporter.js';

// These two are in the entry for any DOM, so this file imports only types from its layer.

export interface Plugin extends RulePlugin {
  /** By the name that `--format` takes. */
  reporters?: Readonly<Record<string, Reporter>>;
  /** By the name that `--driver` takes. */
  drivers?: Readonly<Record<string, Driver>>;
  /** The module whose rules are sent to a page. By default it is the one that calls `definePlugin`. */
  url?: string;
}

/** A glob for a page's path or its whole URL, or a regular expression. */
export type UrlPattern = string | RegExp;

/** A state that a team defines. With both, the function runs first. */
export interface StateConfig {
  name: string;
  steps?: readonly Step[];
  setUp?(page: Page): unknown;
}

/** What may differ from page to page. */
export interface PageConfig {
  preset?: Preset;
  rules?: Readonly<Record<string, RuleSetting>>;
  ignores?: readonly Ignore[];
  probes?: ProbeLevel;
  /** A page is checked in each of these, with each colour scheme. */
  viewports?: readonly Viewport[];
  colorSchemes?: readonly ('light' | 'dark')[];
  /** Brings each page into a state, after it has loaded. */
  setUp?(page: Page): unknown;
  /** States that exploring can't reach, such as those that need data or a log-in. They are checked at any level of probes. */
  states?: readonly StateConfig[] | Readonly<Record<string, readonly Step[] | ((page: Page) => unknown)>>;
  /** The most states that exploring examines in a page; 100 by default. */
  maxStates?: number;
  /** How many times in a row exploring opens something; 4 by default. */
  depth?: number;
  /** While controls are operated, requests other than GET may go to these addresses. */
  allowRequests?: readonly UrlPattern[];
}

/** What only the command uses. */
export interface CommandConfig {
  /** For a call that names none. */
  targets?: readonly string[];
  /** From a format to its file, or to `-` for standard output. */
  reports?: Readonly<Record<string, string>>;
  failOn?: 'error' | 'warning' | 'never';
  maxWarnings?: number;
  /** Makes the exit status 2 if any page is incomplete. */
  requireComplete?: boolean;
}

export interface ConfigEntry extends PageConfig, RunOptions, CommandConfig {
  /** For the reader. */
  name?: string;
  /** The pages that the entry is for. Without it, it is for all. */
  urls?: readonly UrlPattern[];
}

/** A later entry overrides an earlier one. */
export type Config = ConfigEntry | readonly Config[];

export function defineConfig(...entries: Config[]): Config {
  return entries;
}

export function definePlugin(plugin: Plugin): Plugin {
  checkPlugin(plugin);
  return Object.defineProperty({ ...plugin }, 'definedAt', { value: new Error().stack });
}

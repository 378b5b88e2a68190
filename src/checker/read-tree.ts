import type { Incomplete } from '../audit/finding.js';
import { OptionError } from '../audit/selection.js';
import { maskUrlSecrets } from '../audit/url-secrets.js';
import { PageError } from '../browser/page-error.js';
import { inPageScript } from '../browser/scripts.js';
import type { Settings } from '../config/check-options.js';
import { messageIn, messageOfError, published } from '../messages/fields.js';
import { maskedMessage } from '../messages/masking.js';
import { msg } from '../messages/message.js';
import type { AccessibilityNode } from '../snapshot/json-node.js';
import type { AriaTrees } from '../snapshot/nodes.js';
import { SourceFiles } from '../source/source-files.js';
import { expandTargets } from '../targets/targets.js';
import type { LoadedPage } from './loaded-page.js';
import { withChecker } from './with-checker.js';
import { withPage } from './with-page.js';

async function readInPage<Result>(given: string, settings: Settings, call: string): Promise<Result> {
  const [target, ...others] = await expandTargets([given]);
  if (!target || others.length > 0) throw new OptionError(msg`${given} holds ${others.length + 1} pages. Name one.`);
  async function read(page: LoadedPage): Promise<{ tree: Result; gaps: Incomplete[] }> {
    if (page.isData) throw new PageError('This is data, and no page.');
    const script = `${inPageScript('snapshot')};curbcutSnapshot.${call}`;
    return { tree: await page.inTime(() => page.state.world.read<Result>(script)), gaps: page.gaps };
  }
  try {
    const { tree, gaps } = await withChecker(settings, (checker) =>
      withPage(checker, target, { files: new SourceFiles([]) }, read),
    );
    for (const gap of gaps) settings.onMessage(published(messageIn(gap, 'message')));
    return tree;
  } catch (error) {
    if (!(error instanceof PageError)) throw error;
    throw new PageError(maskedMessage(msg`${target.file ?? given}: ${messageOfError(error)}`, maskUrlSecrets));
  }
}

const elementAt = (selector: string | undefined, otherwise: string): string =>
  selector === undefined ? otherwise : `curbcutSnapshot.elementAt(${JSON.stringify(selector)})`;

export const readAriaTrees = (target: string, settings: Settings, selector?: string): Promise<AriaTrees> =>
  readInPage(
    target,
    settings,
    `ariaTreesOf(${elementAt(selector, 'document.querySelector("body") ?? document.documentElement')})`,
  );

export const readJsonTree = (
  target: string,
  settings: Settings,
  interestingOnly: boolean,
  selector?: string,
): Promise<AccessibilityNode | null> =>
  readInPage(target, settings, `jsonOf(${elementAt(selector, 'document.documentElement')}, ${interestingOnly})`);

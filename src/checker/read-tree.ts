import { OptionError } from '../audit/selection.js';
import { maskUrlSecrets } from '../audit/url-secrets.js';
import { gapsOfLoad } from '../browser/load-gaps.js';
import { PageError } from '../browser/page-error.js';
import { driverFor, inPageScript } from '../browser/scripts.js';
import type { Settings } from '../config/check-options.js';
import type { AccessibilityNode } from '../snapshot/json-node.js';
import type { AriaTrees } from '../snapshot/nodes.js';
import { SourceFiles } from '../source/source-files.js';
import { Credentials } from '../targets/credentials.js';
import { expandTargets } from '../targets/targets.js';
import { closing, PageLoader } from './page-loader.js';

async function readInPage<Result>(given: string, settings: Settings, call: string): Promise<Result> {
  const [target, ...others] = await expandTargets([given]);
  if (!target || others.length > 0) throw new OptionError(`${given} holds ${others.length + 1} pages. Name one.`);
  let tree: Result | undefined;
  await closing(new PageLoader(settings, await Credentials.of(settings)), settings.signal, (loader) =>
    loader.reach(target, { files: new SourceFiles([]) }, async (errand) => {
      const result = await loader.visit(errand, {
        driver: await driverFor({}),
        async examine(_, world) {
          tree = await world.read(`${inPageScript('snapshot')};curbcutSnapshot.${call}`);
          return { findings: [], untested: [] };
        },
      });
      if (result.isData) throw new PageError('This is data, and no page.');
      for (const { message } of gapsOfLoad(result, errand.publicUrlOf)) settings.onMessage(message);
    }),
  ).catch((error) => {
    throw error instanceof PageError
      ? new PageError(maskUrlSecrets(`${target.file ?? given}: ${error.message}`))
      : error;
  });
  return tree as Result;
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

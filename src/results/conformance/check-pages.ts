import { partsOf } from '../../audit/rule-settings.js';
import { type RuleSelection, selectRules } from '../../audit/selection.js';
import { untestedFor } from '../../audit/untested.js';
import type { Settings } from '../../config/check-options.js';
import type { PageOptions } from '../../config/page-options.js';
import type { Target } from '../../config/target.js';
import { probeNeededBy } from '../../probes/catalogue.js';
import { builtInRules } from '../../rules/index.js';
import { withoutPageRules } from '../../storybook/selection.js';
import { expandTargets, isMarkup } from '../../targets/targets.js';
import { reportOn } from '../check.js';
import type { PictureChooser } from '../pictures.js';
import type { Report } from '../report.js';
import { Run } from '../run.js';
import { NEEDS_LINKS } from './conformance.js';
import type { ExaminedPage } from './examined-page.js';
import type { Scope } from './scope.js';

/** The rules that bear on the criteria, recommended or not, but for those that the configuration turns off. */
function selectionFor(scope: Scope, configured: RuleSelection, withheld: readonly string[]): RuleSelection {
  const ofPlugins = selectRules(configured).filter(
    ({ id, criteria }) =>
      !builtInRules.some((rule) => rule.id === id) && criteria.some((each) => scope.criteria.includes(each)),
  );
  const isOn = (id: string): boolean => partsOf(configured.ruleSettings?.[id] ?? 'error')[0] !== 'off';
  const rules = [...scope.rules, ...ofPlugins].map(({ id }) => id).filter(isOn);
  return { ...configured, rules, skipRules: [...(configured.skipRules ?? []), ...withheld] };
}

function pageOptionsFor(scope: Scope, settings: Settings, withheld: readonly string[]): Settings['pageOptions'] {
  // Pages with the same options must get the same object, as a report lists a page's rules only where they differ.
  const known = new Map<PageOptions, PageOptions>();
  return (target) => {
    const configured = settings.pageOptions(target);
    if (!known.has(configured)) {
      const selection = selectionFor(scope, configured.selection, withheld);
      known.set(configured, { ...configured, selection: target?.story ? withoutPageRules(selection) : selection });
    }
    return known.get(configured) as PageOptions;
  };
}

async function targetsOf(given: readonly string[]): Promise<Target[]> {
  const expanding = given.map(
    async (text): Promise<Target[]> =>
      isMarkup(text) ? [{ kind: 'input', url: 'html', markup: text }] : expandTargets([text]),
  );
  return (await Promise.all(expanding)).flat();
}

/** Loads and examines the pages, with no answers and no baseline. */
export async function checkPages(
  given: readonly string[],
  scope: Scope,
  configured: Settings,
  pictures?: PictureChooser,
): Promise<Report & { pages: ExaminedPage[] }> {
  // Whoever names the pages does not expect requests for others.
  const readsLinkedPages = configured.probes === 'all' || (configured.readsLinkedPages && configured.crawl === true);
  const withheld = scope.rules
    .filter((rule) => probeNeededBy(rule)?.readsOtherPages && !readsLinkedPages)
    .map(({ id }) => id);
  const settings: Settings = {
    ...configured,
    answers: undefined,
    updateAnswers: false,
    readsLinkedPages,
    describesContent: true,
    pageOptions: pageOptionsFor(scope, configured, withheld),
  };
  const names = given.filter((text) => !isMarkup(text));
  const report = await Run.of(await targetsOf(given), names, settings, async (run) => {
    await run.checkAll(pictures);
    return reportOn(run, settings);
  });
  const untested = withheld.map((rule) => untestedFor(rule, 'needs-operation', NEEDS_LINKS));
  const pages = report.pages.map((page) => ({
    ...page,
    rules: [...(page.rules ?? report.rules ?? []), ...withheld],
    untested: page.untested.concat(untested),
  }));
  return { ...report, pages };
}

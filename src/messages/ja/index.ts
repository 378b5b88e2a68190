// The Japanese is model-translated.
import type { Catalogue } from '../translator.js';
import { aria } from './aria.js';
import { colour } from './colour.js';
import { command } from './command.js';
import { commander } from './commander.js';
import { conformance } from './conformance.js';
import { criteria } from './criteria.js';
import { css } from './css.js';
import { fixes } from './fixes.js';
import { forms } from './forms.js';
import { gaps } from './gaps.js';
import { headings } from './headings.js';
import { help } from './help.js';
import { htmlReport } from './html-report.js';
import { images } from './images.js';
import { inUse } from './in-use.js';
import { init } from './init.js';
import { keyboard } from './keyboard.js';
import { landmarks } from './landmarks.js';
import { language } from './language.js';
import { links } from './links.js';
import { manualChecks } from './manual-checks.js';
import { markup } from './markup.js';
import { media } from './media.js';
import { names } from './names.js';
import { navigation } from './navigation.js';
import { offers } from './offers.js';
import { options } from './options.js';
import { overview } from './overview.js';
import { phrases } from './phrases.js';
import { probes } from './probes.js';
import { react } from './react.js';
import { repeatRuns } from './repeat-runs.js';
import { reports } from './reports.js';
import { review } from './review.js';
import { reviewSteps } from './review-steps.js';
import { running } from './running.js';
import { site } from './site.js';
import { states } from './states.js';
import { storybook } from './storybook.js';
import { structure } from './structure.js';
import { tables } from './tables.js';
import { techniques } from './techniques.js';
import { text } from './text.js';
import { watch } from './watch.js';

/** A template belongs to one of these alone. */
export const catalogues: Record<string, Catalogue> = {
  aria,
  colour,
  command,
  commander,
  conformance,
  criteria,
  css,
  fixes,
  forms,
  gaps,
  headings,
  help,
  htmlReport,
  images,
  inUse,
  init,
  keyboard,
  landmarks,
  language,
  links,
  manualChecks,
  markup,
  media,
  names,
  navigation,
  offers,
  options,
  overview,
  phrases,
  probes,
  react,
  repeatRuns,
  reports,
  review,
  reviewSteps,
  running,
  site,
  states,
  storybook,
  structure,
  tables,
  techniques,
  text,
  watch,
};

export const japanese: Catalogue = Object.assign({}, ...Object.values(catalogues));

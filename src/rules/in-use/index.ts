import { dragNotRequired } from './drag-not-required.js';
import { focusNotLost } from './focus-not-lost.js';
import { formErrorTold } from './form-error-told.js';
import { hoverContentUsable } from './hover-content-usable.js';
import { pasteAllowed } from './paste-allowed.js';
import { popUpClosesOnEscape } from './pop-up-closes-on-escape.js';
import { routeAnnounced } from './route-announced.js';
import { routeHasTitle } from './route-has-title.js';
import { stateExposed } from './state-exposed.js';
import { statusAnnounced } from './status-announced.js';
import { widgetKeys } from './widget-keys.js';
import { widgetKeysComplete } from './widget-keys-complete.js';

export const inUseRules = [
  widgetKeys,
  widgetKeysComplete,
  stateExposed,
  focusNotLost,
  popUpClosesOnEscape,
  hoverContentUsable,
  statusAnnounced,
  formErrorTold,
  routeHasTitle,
  routeAnnounced,
  pasteAllowed,
  dragNotRequired,
];

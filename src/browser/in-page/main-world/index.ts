// Runs in each frame's own world, before the page's scripts.

import { watchComponents } from './components.js';
import { hideDevelopmentToolbars } from './development-toolbars.js';
import { watchHydration } from './hydration.js';
import { watchPlayback } from './playback.js';
import { answerForReact } from './react.js';
import { holdRefresh } from './refresh.js';
import { watchScrollWatchers } from './scroll-watchers.js';
import { watchServiceWorkers } from './service-workers.js';
import { answerFreeTab } from './tab-key.js';
import { watchTimers } from './timers.js';

watchComponents();
watchTimers();
watchPlayback();
watchServiceWorkers();
watchScrollWatchers();
watchHydration();
holdRefresh();
hideDevelopmentToolbars();
answerFreeTab();
answerForReact();

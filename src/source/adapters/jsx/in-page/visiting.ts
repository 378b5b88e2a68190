import { ANSWER } from '../../../../browser/in-page/bridge.js';
import { answerForReact } from '../../../../browser/in-page/main-world/react.js';

// Runs in the own world of a page that the driver did not load. It answers one question, and leaves nothing behind.

const visit = new AbortController();
const { signal } = visit;
answerForReact({ signal });
performance.addEventListener(ANSWER, () => visit.abort(), { signal });

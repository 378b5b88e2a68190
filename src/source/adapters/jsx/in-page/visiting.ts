import { ANSWER } from '../../../../browser/in-page/bridge.js';
import { channel } from '../../../../browser/in-page/main-world/natives.js';
import { answerForReact } from '../../../../browser/in-page/main-world/react.js';

// Runs in the own world of a page that the driver did not load. It answers one question, and leaves nothing behind.

const visit = new AbortController();
const { signal } = visit;
answerForReact({ signal });
channel.addEventListener(ANSWER, () => visit.abort(), { signal });

// Runs in a frame's own world where no probe may run. It answers one question, and leaves nothing behind.
import { answerHandlers } from './library-handlers.js';

answerHandlers({ once: true });

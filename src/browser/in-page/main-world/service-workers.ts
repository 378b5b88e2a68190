import { answer, intercept, native } from './natives.js';

/** In milliseconds. A worker may store a whole site before it starts, and need not reply to a message. */
const [LONGEST_START, LONGEST_REPLY] = [4000, 1000];

/** A page may wait for its service worker before it asks for its content, and the driver sees none of that work. */
export function watchServiceWorkers(): void {
  let container: ServiceWorkerContainer | undefined;
  try {
    container = navigator.serviceWorker;
  } catch {
    // A sandboxed frame may not even ask.
  }
  if (!container) return;
  const timeOf = native<number>(Performance.prototype, 'now');
  const then = native(Promise.prototype, 'then');
  const { performance } = window;
  let [startEnds, replyEnds] = [0, 0];
  let failedScript: string | null = null;
  let registration: ServiceWorkerRegistration | undefined;

  intercept<Promise<ServiceWorkerRegistration>>(ServiceWorkerContainer.prototype, 'register', (_, values, proceed) => {
    const result = proceed();
    registration = undefined;
    startEnds = timeOf(performance) + LONGEST_START;
    const noteRegistration = (given: ServiceWorkerRegistration): void => {
      registration = given;
    };
    const noteFailure = (): void => {
      startEnds = 0;
      failedScript = `${values[0]}`;
    };
    then(result, noteRegistration, noteFailure);
    return result;
  });
  intercept(ServiceWorker.prototype, 'postMessage', (_, __, proceed) => {
    replyEnds = timeOf(performance) + LONGEST_REPLY;
    return proceed();
  });
  container.addEventListener('message', () => {
    replyEnds = 0;
  });

  answer('failedServiceWorker', () => failedScript);
  answer('awaitsServiceWorker', () => {
    const now = timeOf(performance);
    const isStarting = !registration || Boolean(registration.installing) || registration.active?.state !== 'activated';
    return (isStarting && now < startEnds) || now < replyEnds;
  });
}

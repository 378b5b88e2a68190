import { native } from './natives.js';

/** Keeps a page with a meta refresh where it is, so that it is checked as it was served. */
export function holdRefresh(): void {
  const select = native<Element | null>(Document.prototype, 'querySelector');
  const cancel = native(Event.prototype, 'preventDefault');
  const navigation = Reflect.get(window, 'navigation') as EventTarget | undefined;
  navigation?.addEventListener('navigate', (event) => {
    const { destination } = event as Event & { destination: { sameDocument: boolean } };
    if (!destination.sameDocument && select(document, 'meta[http-equiv="refresh" i]')) cancel(event);
  });
}

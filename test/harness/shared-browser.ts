import { launchBrowser } from '../../dist/node.js';

let launching: ReturnType<typeof launchBrowser> | undefined;

/** For the option `browser`: one for all the files of a worker, with which it ends. */
export function sharedBrowser() {
  launching ??= launchBrowser({ offline: true, say: console.error }).then((browser) =>
    browser.on('disconnected', () => {
      launching = undefined;
    }),
  );
  return launching;
}

import { launchBrowser } from '../../src/browser/launch.js';

/** On a computer with no browser, the download happens here, outside any test's time limit. */
export async function setup() {
  const browser = await launchBrowser({ offline: true, say: console.error });
  await browser.close();
}

import { installedBrowsers } from '../../src/browser/installed.js';
import { type Program, pinnedBrowser } from '../../src/browser/pinned.js';

/** The browser that Curbcut would take, for a test that has another program start it. */
export async function browserProgram(): Promise<Program> {
  const [installed] = installedBrowsers();
  return installed ? { executablePath: installed } : pinnedBrowser(console.error);
}

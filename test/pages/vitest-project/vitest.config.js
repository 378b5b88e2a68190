import { curbcut } from 'curbcut-core/vitest/plugin';
import { version } from 'vitest/node';

const launchOptions = { executablePath: process.env.BROWSER_PATH, args: ['--disable-background-networking'] };
const driving = version.startsWith('3')
  ? { provider: 'playwright', instances: [{ browser: 'chromium', launch: launchOptions }] }
  : {
      provider: (await import('@vitest/browser-playwright')).playwright({ launchOptions }),
      instances: [{ browser: 'chromium' }],
    };

export default {
  plugins: process.env.WITHOUT_PLUGIN ? [] : [curbcut()],
  test: {
    setupFiles: ['./set-up.ts'],
    browser: { enabled: true, headless: true, screenshotFailures: false, ...driving },
  },
};

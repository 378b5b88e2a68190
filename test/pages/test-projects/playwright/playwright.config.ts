import { defineConfig } from '@playwright/test';

const launchOptions = { executablePath: process.env.BROWSER_PATH, args: ['--disable-background-networking'] };

export default defineConfig({ use: { launchOptions, baseURL: process.env.BASE_URL } });

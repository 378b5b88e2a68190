import { faults } from './apps/sveltekit.faults.js';
import { testApp } from './harness/suite.js';

testApp({
  name: 'sveltekit',
  faults,
  start: (app) => app.serve('vite dev --host 127.0.0.1 --port {port}', ['/', '/book']),
  commands: ['vite build', 'svelte-check --tsconfig ./tsconfig.json'],
  fixed: {
    'src/app.html': ['<html lang="en">'],
    'src/routes/+page.svelte': [
      '<svelte:head>\n\t<title>Café and ferries</title>\n</svelte:head>',
      '(isOpen = false)} aria-label="Search">',
    ],
    'src/lib/SiteHeader.svelte': ['color: #767676;'],
  },
});

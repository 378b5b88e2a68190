import { faults } from './apps/next-styles.faults.js';
import { testLines } from './harness/other-server.js';
import { testApp } from './harness/suite.js';

testApp({
  name: 'next-styles',
  faults,
  start: (app) => app.serve('next dev --hostname 127.0.0.1 --port {port}', ['/', '/fares']),
  commands: ['npm run build'],
  fixed: {
    'app/page.tsx': ['text-sm text-gray-500', 'text-gray-900/60', 'text-sea-800', '"block text-sky-700"'],
    'app/globals.css': ['--muted-foreground: 215 16% 48.3%', '@apply text-sm text-stone-500'],
    'tailwind.config.ts': ['caption: "#6f7780"', 'DEFAULT: "#317cb3"'],
    'components/search.tsx': [': "text-slate-500"', 'type="reset" className="px-4 py-2"', 'min-w-6 min-h-6'],
    'app/fares/_colours.scss': ['$muted: #73777c'],
    'app/fares/page.module.css': ['.hint {\n  color: #767676', 'outline: revert', 'rgb(175 99 45)'],
  },
});

testLines('on webpack', {
  name: 'next-styles',
  faults,
  start: (app) => app.serve('next dev --webpack --hostname 127.0.0.1 --port {port}', ['/', '/fares']),
});

import { faults } from './apps/vite-tailwind.faults.js';
import { testLines } from './harness/other-server.js';
import { testApp } from './harness/suite.js';

testApp({
  name: 'vite-tailwind',
  faults,
  start: (app) => app.serve('vite --host 127.0.0.1 --port {port}'),
  commands: ['npm run build'],
  fixed: {
    'src/App.tsx': [
      '"text-gray-500">Crossings',
      '"text-gray-400">Night boats',
      '"text-haze">Cabins',
      '-500">Dogs',
      'text-black/60',
      'text-sea-800',
      '"text-neutral-500 dark:text-neutral-400"',
      'hover:text-blue-600',
      '"text-blue-800 underline"',
      'type="reset" className="px-4 py-2"',
      '<p>Timetables',
    ],
    'src/index.css': ['--color-caption: #6f7780', '--color-haze: #a9b4c0', '@apply text-sm text-stone-500'],
    'src/components/badge.tsx': ['bg-amber-50 text-amber-700'],
    'src/components/sailings.tsx': ["'font-medium text-red-600'", 'ml-2 text-emerald-700', 'min-w-6 min-h-6'],
  },
});

testLines('with CSS source maps', {
  name: 'vite-tailwind',
  faults,
  start: (app) => app.serve('vite --mode maps --host 127.0.0.1 --port {port}'),
});

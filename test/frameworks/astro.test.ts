import { faults } from './apps/astro.faults.js';
import { testApp } from './harness/suite.js';

testApp({
  name: 'astro',
  faults,
  start: (app) => app.serve('astro dev --host 127.0.0.1 --port {port}', ['/', '/book']),
  commands: ['astro build', 'astro check'],
  fixed: {
    'src/layouts/Layout.astro': ['<html lang="en">'],
    'src/pages/index.astro': ['<IconButton aria-label="Search">', '<CrewPhoto photo="/tom-reed.svg" name="'],
    'src/components/SiteHeader.astro': ['color: #767676;'],
    'src/components/ContactFields.vue': ['aria-required="true"'],
    'src/components/Farewell.svelte': ['lang="fr"'],
  },
});

import { faults } from './apps/nuxt.faults.js';
import { testApp } from './harness/suite.js';

testApp({
  name: 'nuxt',
  faults,
  // Nuxt writes <html> itself, so these have a fix and no line.
  lineless: ['page-language', 'page-title'],
  start: (app) => app.serve('nuxt dev --host 127.0.0.1 --port {port}', ['/', '/book']),
  commands: ['nuxt build', 'nuxt typecheck'],
  fixed: {
    'app/app.vue': ["useHead({ htmlAttrs: { lang: 'en' } })"],
    'app/pages/index.vue': ["useHead({ title: 'Café and ferries' })", '<LazyCrewPhoto photo="/tom-reed.svg" name="'],
    'app/components/SiteHeader.vue': ['class="tickets" aria-label="Tickets">', 'color: #767676;'],
  },
});

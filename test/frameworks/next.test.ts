import { describe } from 'vitest';
import { faults } from './apps/next.faults.js';
import { testApp } from './harness/suite.js';

const fixed = {
  'app/layout.tsx': ['antialiased" lang="en">', 'p-2" aria-label="Shopping cart">', 'text-sm text-gray-500'],
  'app/page.tsx': ['<Picture src="/window.svg" description="Window" />', 'className="search" aria-label="Search">'],
  'app/about/page.tsx': ['{ title: "About us" }'],
  'app/about/hours.tsx': ['<button className={styles.season}'],
  'app/about/about.module.css': [
    'color: #767676;',
    '.season {\n  display: block;\n  width: 100%;\n  text-align: start;\n',
  ],
  'components/faq.tsx': ['<button className="cursor-pointer rounded bg-gray-100 p-3 block w-full text-start"'],
  'components/close-button.tsx': ['onClick={onClose} aria-label="Close">'],
  'components/newsletter.tsx': ['<Field type="email" name="email" aria-label="Email" />'],
};

describe.each(['turbopack', 'webpack'])('on %s', (bundler) => {
  testApp({
    name: 'next',
    faults,
    start(app) {
      const command = `next dev --${bundler} --hostname 127.0.0.1 --port {port}`;
      return app.serve(command, ['/', '/about', '/shop']);
    },
    // The build checks the types too.
    commands: [`next build --${bundler}`],
    fixed,
  });
});

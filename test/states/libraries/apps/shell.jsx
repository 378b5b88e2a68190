import { memo } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { currentRoute, hasFaults, planted, ROUTES, startRouter } from './site.js';
import './site.css';

export const Fault = memo(({ state }) =>
  // biome-ignore lint/security/noDangerouslySetInnerHtml: The markup is constant, and shared with the app that has no React.
  hasFaults && state ? <span dangerouslySetInnerHTML={{ __html: planted(state) }} /> : null,
);

export const RouteLinks = () =>
  ROUTES.map((route) => (
    <a key={route.name} href={route.href} data-route aria-current={route === currentRoute() ? 'page' : undefined}>
      {route.name}
    </a>
  ));

export const Section = ({ title, children }) => (
  <section>
    <h2>{title}</h2>
    <div className="stack">{children}</div>
  </section>
);

const Timetable = () => (
  <>
    <p>The first boat leaves at seven, and the last at nine in the evening.</p>
    <Fault state="route" />
  </>
);

export function start({ Bookings, PhoneMenu, Providers = ({ children }) => children }) {
  const root = createRoot(document.getElementById('top'));
  const page = (route) => (
    <Providers>
      <header className="site-header">
        <strong>Island Ferries</strong>
        <nav aria-label="Site" className="wide-only">
          <RouteLinks />
        </nav>
        <div className="phone-only">
          <PhoneMenu key={route.name} />
        </div>
      </header>
      <main>
        <h1 tabIndex={-1}>{route.name}</h1>
        {route === ROUTES[0] ? <Bookings /> : <Timetable />}
      </main>
    </Providers>
  );
  startRouter((route) => flushSync(() => root.render(page(route))));
}

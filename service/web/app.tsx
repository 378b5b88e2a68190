import type { ReactElement } from 'react';
import { createRoot } from 'react-dom/client';
import { DiagnosisScreen } from './diagnosis.js';
import { Home } from './home.js';
import { language } from './language.js';
import { SignInFirst, SignOut } from './session.js';
import { SitesLink, siteScreenAt } from './sites/screens.js';

// Each screen is a page of its own, so the browser keeps history and focus in order.
function screenAt(path: string): ReactElement {
  const id = /^\/diagnoses\/([^/]+)\/?$/.exec(path)?.[1];
  if (id) return <DiagnosisScreen id={id} />;
  return path === '/' ? <Home /> : (siteScreenAt(path) ?? <SignInFirst />);
}

const [other, otherName] = language === 'en' ? ['ja', '日本語'] : ['en', 'English'];

document.documentElement.lang = language;
createRoot(document.getElementById('app') as HTMLElement).render(
  <>
    <header>
      <a href="/" className="brand">
        <img src="/icon.svg" alt="" width="28" height="28" /> Curbcut
      </a>
      <SitesLink />
      <a href={`?lang=${other}`} lang={other} hrefLang={other}>
        {otherName}
      </a>
      <SignOut />
    </header>
    <main>{screenAt(location.pathname)}</main>
  </>,
);

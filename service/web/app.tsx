import { createRoot } from 'react-dom/client';
import { DiagnosisScreen } from './diagnosis.js';
import { Home } from './home.js';
import { language } from './language.js';
import { SignInFirst, SignOut } from './session.js';

// Each screen is a page of its own, so the browser keeps history and focus in order.
const id = /^\/diagnoses\/([^/]+)\/?$/.exec(location.pathname)?.[1];
const [other, otherName] = language === 'en' ? ['ja', '日本語'] : ['en', 'English'];

document.documentElement.lang = language;
createRoot(document.getElementById('app') as HTMLElement).render(
  <>
    <header>
      <a href="/" className="brand">
        <img src="/icon.svg" alt="" width="28" height="28" /> Curbcut
      </a>
      <a href={`?lang=${other}`} lang={other} hrefLang={other}>
        {otherName}
      </a>
      <SignOut />
    </header>
    <main>{id ? <DiagnosisScreen id={id} /> : location.pathname === '/' ? <Home /> : <SignInFirst />}</main>
  </>,
);

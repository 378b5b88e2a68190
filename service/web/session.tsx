import { type ReactElement, useEffect, useState } from 'react';
import { send } from './api.js';
import { t } from './language.js';
import { Notice } from './notices.js';
import { SIGNED_IN, SignIn } from './sign-in.js';
import { leaveFor, useAction } from './use-action.js';

/** Shown only to someone who has signed in with the token. */
export function SignOut(): ReactElement | null {
  const [isSignedIn, setIsSignedIn] = useState(false);
  const { problem, run } = useAction();
  useEffect(() => {
    const read = (): void =>
      void send<{ isSignedIn: boolean }>('GET', '/session').then(
        (session) => setIsSignedIn(session.isSignedIn),
        () => {},
      );
    read();
    addEventListener(SIGNED_IN, read);
    return () => removeEventListener(SIGNED_IN, read);
  }, []);
  if (!isSignedIn) return null;
  return (
    <>
      <span role="alert" className="problem">
        {problem}
      </span>
      <button type="button" onClick={() => run(() => send('DELETE', '/session').then(() => leaveFor('/')))}>
        {t('Sign out')}
      </button>
    </>
  );
}

/** The server shows this in place of a download that needs the token. A download leaves the page where it is. */
export function SignInFirst(): ReactElement {
  const [isDone, setIsDone] = useState(false);
  const results = /^\/diagnoses\/[^/]+/.exec(location.pathname)?.[0];
  useEffect(() => {
    if (isDone) location.reload();
  }, [isDone]);
  if (!isDone)
    return (
      <Notice title={t('Sign in')}>
        <SignIn onDone={() => setIsDone(true)} />
      </Notice>
    );
  return (
    <Notice title={t('Your download has started')}>
      <p>
        <a href={results ?? '/'}>{results ? t('See the results') : t('Check a site')}</a>
      </p>
    </Notice>
  );
}

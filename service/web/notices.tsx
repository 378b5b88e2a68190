import { type ReactElement, type ReactNode, useEffect } from 'react';
import type { ApiError } from './api.js';
import { t } from './language.js';
import { SignIn } from './sign-in.js';

export function useTitle(title: string): void {
  useEffect(() => {
    document.title = `${title} – Curbcut`;
  }, [title]);
}

/** A whole screen that has one thing to say. */
export function Notice({ title, children }: { title: string; children: ReactNode }): ReactElement {
  useTitle(title);
  return (
    <section className="card notice">
      <h1>{title}</h1>
      {children}
    </section>
  );
}

/** What stands in for a screen whose data has not come. */
export function Pending({ error, reload }: { error?: ApiError; reload(): void }): ReactElement {
  if (error?.code === 'UNAUTHENTICATED')
    return (
      <Notice title={t('Sign in')}>
        <SignIn onDone={reload} />
      </Notice>
    );
  if (!error)
    return (
      <p role="status" className="soft">
        {t('Loading…')}
      </p>
    );
  return (
    <Notice title={t('Something went wrong')}>
      <p>{error.message}</p>
      <button type="button" className="primary" onClick={reload}>
        {t('Try again')}
      </button>
    </Notice>
  );
}

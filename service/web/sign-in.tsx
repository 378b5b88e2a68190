import { type ReactElement, useId, useState } from 'react';
import { send } from './api.js';
import { t } from './language.js';
import { useAction } from './use-action.js';

/** An event of the window. */
export const SIGNED_IN = 'signed-in';

export function SignIn({ onDone }: { onDone(): void }): ReactElement {
  const id = useId();
  const [token, setToken] = useState('');
  const { problem, run } = useAction();
  async function signIn(): Promise<void> {
    await send('POST', '/session', { token: token.trim() });
    dispatchEvent(new Event(SIGNED_IN));
    onDone();
  }
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        run(signIn);
      }}
    >
      <p>{t('Ask whoever runs this server for its access token.')}</p>
      <label htmlFor={id}>{t('Access token')}</label>
      <div className="row">
        <input
          id={id}
          type="password"
          autoComplete="current-password"
          value={token}
          onChange={({ target }) => setToken(target.value)}
          aria-invalid={Boolean(problem)}
          aria-describedby={`${id}-problem`}
        />
        <button type="submit" className="primary">
          {t('Sign in')}
        </button>
      </div>
      <p id={`${id}-problem`} role="alert" className="problem">
        {problem}
      </p>
    </form>
  );
}

import { type ReactElement, useEffect, useRef } from 'react';
import { Field } from '../field.js';
import { t } from '../language.js';

/** It takes the focus, as it is on the screen only this once. */
export function Secret({ secret }: { secret: string }): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    if (secret) input.current?.focus();
  }, [secret]);
  return (
    <Field
      label={t('The webhook’s secret')}
      hint={t(
        'Copy it now, as it is not shown again. Your receiver needs it to verify that a message is from this server.',
      )}
    >
      {(props) => (
        <input {...props} ref={input} type="text" readOnly value={secret} onFocus={({ target }) => target.select()} />
      )}
    </Field>
  );
}

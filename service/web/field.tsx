import { type ReactElement, useId } from 'react';

/** What ties a control to its label, its hint and its problem. */
export interface ControlProps {
  id: string;
  'aria-describedby': string;
  'aria-invalid': boolean;
}

interface Props {
  label: string;
  hint?: string;
  problem?: string;
  children(props: ControlProps): ReactElement;
}

export function Field({ label, hint, problem, children }: Props): ReactElement {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {children({ id, 'aria-describedby': `${id}-about`, 'aria-invalid': Boolean(problem) })}
      <div id={`${id}-about`}>
        {problem && <p className="problem">{problem}</p>}
        {hint && <p className="soft">{hint}</p>}
      </div>
    </div>
  );
}

type TextProps = Omit<Props, 'children'> & { value: string; isAddress?: boolean; onChange(value: string): void };

export function TextField({ value, isAddress, onChange, ...field }: TextProps): ReactElement {
  return (
    <Field {...field}>
      {(props) => (
        <input
          {...props}
          type="text"
          inputMode={isAddress ? 'url' : undefined}
          autoComplete="off"
          autoCapitalize="none"
          spellCheck={false}
          value={value}
          onChange={({ target }) => onChange(target.value)}
        />
      )}
    </Field>
  );
}

type SelectProps = Omit<Props, 'children'> & {
  value: string | number;
  options: [value: string | number, label: string][];
  onChange(value: string): void;
};

export function SelectField({ value, options, onChange, ...field }: SelectProps): ReactElement {
  return (
    <Field {...field}>
      {(props) => (
        <select {...props} value={value} onChange={({ target }) => onChange(target.value)}>
          {options.map(([each, label]) => (
            <option key={each} value={each}>
              {label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

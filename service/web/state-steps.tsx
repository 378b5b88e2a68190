import type { ReactElement } from 'react';
import { figure, t } from './language.js';
import type { State } from './model.js';

/** For a finding that does not show as its page loads. */
export function WayToState({ state, page }: { state: State; page: string }): ReactElement {
  return (
    <>
      <h4>{t('How to see it')}</h4>
      <ol className="instructions">
        {[t('Open {0}', page), ...state.instructions].map((instruction, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: a step may come twice, and the list never changes
          <li key={index}>{instruction}</li>
        ))}
      </ol>
    </>
  );
}

export function StatesOfPage({ states }: { states: Pick<State, 'name'>[] }): ReactElement {
  return (
    <details>
      <summary>{t('Further states that were checked: {0}', figure(states.length))}</summary>
      <ul>
        {states.map(({ name }, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: two controls may have one name, and the list never changes
          <li key={index}>{name}</li>
        ))}
      </ul>
    </details>
  );
}

/** The choice of a form that starts a diagnosis. */
export function StatesChoice({ isOn, onChange }: { isOn: boolean; onChange(isOn: boolean): void }): ReactElement {
  return (
    <label className="choice">
      <input type="checkbox" checked={isOn} onChange={({ target }) => onChange(target.checked)} />
      <span>
        {t('Also open menus, dialogs and tabs')}{' '}
        <span className="soft line">
          {t('Curbcut clicks the controls of each page, and checks what they show. This takes much longer.')}
        </span>
      </span>
    </label>
  );
}

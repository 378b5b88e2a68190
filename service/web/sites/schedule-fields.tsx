import type { ReactElement } from 'react';
import { Field, SelectField, TextField } from '../field.js';
import { t } from '../language.js';
import { type ScheduleChoice, weekdayName } from './schedules.js';

interface Props {
  choice: ScheduleChoice;
  cronProblem?: string;
  timeZoneProblem?: string;
  onChange(choice: ScheduleChoice): void;
}

const WEEKDAYS = [1, 2, 3, 4, 5, 6, 0];

export function ScheduleFields({ choice, cronProblem, timeZoneProblem, onChange }: Props): ReactElement {
  const { kind, time, weekday, cron, timeZone } = choice;
  const change = (part: Partial<ScheduleChoice>): void => onChange({ ...choice, ...part });
  const timeZones = [...new Set(['UTC', timeZone, ...Intl.supportedValuesOf('timeZone')])].sort();
  return (
    <fieldset>
      <legend>{t('Schedule')}</legend>
      <div className="row">
        <SelectField
          label={t('How often')}
          value={kind}
          options={[
            ['none', t('Only when you start it')],
            ['daily', t('Every day')],
            ['weekly', t('Every week')],
            ['cron', t('By a cron expression')],
          ]}
          onChange={(value) => change({ kind: value as ScheduleChoice['kind'] })}
        />
        {kind === 'weekly' && (
          <SelectField
            label={t('Day')}
            value={weekday}
            options={WEEKDAYS.map((day) => [day, weekdayName(day)])}
            onChange={(value) => change({ weekday: Number(value) })}
          />
        )}
        {(kind === 'daily' || kind === 'weekly') && (
          <Field label={t('Time')}>
            {(props) => (
              <input
                {...props}
                type="time"
                required
                value={time}
                onChange={({ target }) => change({ time: target.value })}
              />
            )}
          </Field>
        )}
        {kind !== 'none' && (
          <SelectField
            label={t('Time zone')}
            problem={timeZoneProblem}
            value={timeZone}
            options={timeZones.map((name) => [name, name])}
            onChange={(value) => change({ timeZone: value })}
          />
        )}
      </div>
      {kind === 'cron' && (
        <TextField
          label={t('Cron expression')}
          hint={t('Minute, hour, day, month and weekday. "0 6 * * 1-5" is 6:00 from Monday to Friday.')}
          problem={cronProblem}
          value={cron}
          onChange={(value) => change({ cron: value })}
        />
      )}
    </fieldset>
  );
}

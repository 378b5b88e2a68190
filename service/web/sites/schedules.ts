import { language, t } from '../language.js';
import type { Schedule } from './model.js';

/** A schedule as the form shows it. Most people need no cron expression. */
export interface ScheduleChoice {
  kind: 'none' | 'daily' | 'weekly' | 'cron';
  /** As in an input of the type `time`. */
  time: string;
  /** 0 is Sunday. */
  weekday: number;
  cron: string;
  timeZone: string;
}

const DAILY_OR_WEEKLY = /^(\d{1,2}) (\d{1,2}) \* \* ([*0-6])$/;

export function choiceOf(schedule: Schedule | null): ScheduleChoice {
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
  const usual = { time: '06:00', weekday: 1, cron: '0 6 * * 1-5', timeZone, ...schedule };
  if (!schedule) return { ...usual, kind: 'none' };
  const [, minute, hour, weekday] = DAILY_OR_WEEKLY.exec(schedule.cron) ?? [];
  if (!minute || !hour) return { ...usual, kind: 'cron' };
  const time = `${hour.padStart(2, '0')}:${minute.padStart(2, '0')}`;
  if (weekday === '*') return { ...usual, kind: 'daily', time };
  return { ...usual, kind: 'weekly', time, weekday: Number(weekday) };
}

export function scheduleOf({ kind, time, weekday, cron, timeZone }: ScheduleChoice): Schedule | null {
  if (kind === 'none') return null;
  if (kind === 'cron') return { cron, timeZone };
  const [hour, minute] = time.split(':').map(Number);
  return { cron: `${minute} ${hour} * * ${kind === 'weekly' ? weekday : '*'}`, timeZone };
}

/** The year 2023 began on a Sunday. */
export const weekdayName = (weekday: number): string =>
  new Date(2023, 0, 1 + weekday).toLocaleDateString(language, { weekday: 'long' });

export function scheduleInWords(schedule: Schedule | null): string {
  const { kind, time, weekday, cron, timeZone } = choiceOf(schedule);
  if (kind === 'daily') return t('Every day at {0} ({1})', time, timeZone);
  if (kind === 'weekly') return t('Every {0} at {1} ({2})', weekdayName(weekday), time, timeZone);
  return kind === 'cron' ? t('By the cron expression {0} ({1})', cron, timeZone) : t('Only when you start it');
}

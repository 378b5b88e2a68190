import cronParser from 'cron-parser';
import { Refusal } from '../refusal.js';

export interface Schedule {
  cron: string;
  timeZone: string;
}

const FIELD_COUNT = 5;
const LONGEST_CRON = 200;
const SHORTHAND = /^@(hourly|daily|weekly|monthly|yearly)$/;
const HOUR = 3_600_000;
/** It is enough for 29 February, and ends the search for a date that never comes. */
const LONGEST_GAP = 9 * 365 * 24 * HOUR;

function isTimeZone(timeZone: string): boolean {
  try {
    new Intl.DateTimeFormat('en', { timeZone });
    // Only some versions of Node.js take an offset such as +09:00, and workers may differ in theirs.
    return /^[a-z]/i.test(timeZone);
  } catch {
    return false;
  }
}

function isReadable(cron: string): boolean {
  try {
    cronParser.parseExpression(cron, { tz: 'UTC', endDate: Date.now() + LONGEST_GAP }).next();
    return true;
  } catch {
    return false;
  }
}

/** Each field is tried alone, so that the refusal can name the one that is wrong. */
function checkFields(fields: string[]): void {
  const [minute = '', hour = '', day = '', month = '', weekday = ''] = fields;
  if (!isReadable(`${minute} * * * *`))
    throw new Refusal('BAD_SCHEDULE', 'The schedule’s minute is "{0}". Use 0 to 59, a list, a range or *.', minute);
  if (!isReadable(`* ${hour} * * *`))
    throw new Refusal('BAD_SCHEDULE', 'The schedule’s hour is "{0}". Use 0 to 23, a list, a range or *.', hour);
  if (!isReadable(`* * ${day} * *`))
    throw new Refusal('BAD_SCHEDULE', 'The schedule’s day is "{0}". Use 1 to 31, a list, a range or *.', day);
  if (!isReadable(`* * * ${month} *`))
    throw new Refusal('BAD_SCHEDULE', 'The schedule’s month is "{0}". Use 1 to 12, a list, a range or *.', month);
  if (!isReadable(`* * * * ${weekday}`))
    throw new Refusal(
      'BAD_SCHEDULE',
      'The schedule’s weekday is "{0}". Use 0 (Sunday) to 6, a list, a range or *.',
      weekday,
    );
}

export function checkedSchedule(given: { cron: string; timeZone?: string | null }, isPublic: boolean): Schedule {
  const fields = given.cron.trim().split(/\s+/);
  const cron = fields.join(' ');
  const timeZone = given.timeZone?.trim() || 'UTC';
  if (!isTimeZone(timeZone))
    throw new Refusal(
      'BAD_TIME_ZONE',
      '"{0}" is not a time zone. Use a name such as Europe/Paris or UTC.',
      timeZone.slice(0, 60),
    );
  if (!SHORTHAND.test(cron)) {
    if (fields.length !== FIELD_COUNT || cron.length > LONGEST_CRON)
      throw new Refusal(
        'BAD_SCHEDULE',
        'A schedule has five short fields: minute, hour, day, month and weekday. "0 6 * * 1" is each Monday at 6:00.',
      );
    checkFields(fields);
  }
  if (!isReadable(cron)) throw new Refusal('BAD_SCHEDULE', 'The schedule "{0}" names a date that never comes.', cron);
  if (isPublic && cronParser.parseExpression(cron).fields.minute.length > 1)
    throw new Refusal('BAD_SCHEDULE', 'On this server, a schedule may run at most once an hour.');
  return { cron, timeZone };
}

/** The first time of a schedule that is later than `after`. */
export function nextTime({ cron, timeZone }: Schedule, after: Date): Date {
  const times = cronParser.parseExpression(cron, { tz: timeZone, currentDate: after });
  const clock = new Intl.DateTimeFormat('en', { timeZone, timeStyle: 'short' });
  // When summer time ends, the clock shows one hour twice. A schedule that names its hours runs only in the first.
  const namesHours = times.fields.hour.length < 24;
  const isRepeat = (time: Date): boolean => namesHours && clock.format(time) === clock.format(time.getTime() - HOUR);
  let time = times.next().toDate();
  while (isRepeat(time)) time = times.next().toDate();
  return time;
}

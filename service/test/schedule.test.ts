import { expect, test } from 'vitest';
import { checkedSchedule, nextTime } from '../src/sites/schedule.js';

test.each([
  ['', 'UTC', 'five short fields'],
  ['every day', 'UTC', 'five short fields'],
  ['* * * * * *', 'UTC', 'five short fields'],
  ['60 6 * * *', 'UTC', 'minute is "60"'],
  ['*/0 6 * * *', 'UTC', 'minute is "*/0"'],
  ['0 24 * * *', 'UTC', 'hour is "24"'],
  ['0 6 0 * *', 'UTC', 'day is "0"'],
  ['0 6 * 13 *', 'UTC', 'month is "13"'],
  ['0 6 * * monday', 'UTC', 'weekday is "monday"'],
  ['0 6 30 2 *', 'UTC', 'never comes'],
  ['0 6 31 4,6 *', 'UTC', 'never comes'],
  ['0 6 * * *', 'Paris', '"Paris" is not a time zone'],
  ['0 6 * * *', '+09:00', '"+09:00" is not a time zone'],
])('the schedule "%s" in %s is refused', (cron, timeZone, message) => {
  expect(() => checkedSchedule({ cron, timeZone }, false)).toThrow(message);
});

test('in public mode, a schedule runs at most once an hour', () => {
  expect(() => checkedSchedule({ cron: '0,30 * * * *' }, true)).toThrow('at most once an hour');
  expect(checkedSchedule({ cron: ' 5  * * * * ' }, true)).toEqual({ cron: '5 * * * *', timeZone: 'UTC' });
});

test.each([
  ['0 6 * * mon-fri', 'Asia/Tokyo', '2027-01-01T00:00', ['2027-01-03T21:00', '2027-01-04T21:00']],
  ['@weekly', 'UTC', '2027-01-01T00:00', ['2027-01-03T00:00', '2027-01-10T00:00']],
  ['0 0 29 2 *', 'UTC', '2027-01-01T00:00', ['2028-02-29T00:00', '2032-02-29T00:00']],
  // Summer time starts on 28 March, and ends on 31 October.
  ['30 2 * * *', 'Europe/Paris', '2027-03-27T01:30', ['2027-03-28T01:30', '2027-03-29T00:30']],
  ['30 2 * * *', 'Europe/Paris', '2027-10-30T00:30', ['2027-10-31T00:30', '2027-11-01T01:30']],
  ['30 * * * *', 'Europe/Paris', '2027-10-31T00:00', ['2027-10-31T00:30', '2027-10-31T01:30', '2027-10-31T02:30']],
])('"%s" in %s runs at the right times after %s', (cron, timeZone, start, expected) => {
  const schedule = checkedSchedule({ cron, timeZone }, false);
  let time = new Date(`${start}Z`);
  for (const each of expected) {
    // A job is taken a moment after its time.
    time = nextTime(schedule, new Date(time.getTime() + 1500));
    expect(time.toISOString()).toBe(`${each}:00.000Z`);
  }
});

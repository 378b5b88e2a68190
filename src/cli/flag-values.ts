import { InvalidArgumentError } from 'commander';

export function parseViewport(value: string): { width: number; height: number } {
  const [, width, height] = /^(\d+)\s*[x×,]\s*(\d+)$/i.exec(value) ?? [];
  if (!width) throw new InvalidArgumentError('Give a width and a height, such as 375x667.');
  return { width: Number(width), height: Number(height) };
}

export function parseDuration(value: string): number {
  const [, amount, unit] = /^(\d+(?:\.\d+)?)(ms|s)?$/.exec(value) ?? [];
  if (!amount) throw new InvalidArgumentError('Give milliseconds, such as 60000, or seconds, such as 60s.');
  return Math.round(Number(amount) * (unit === 's' ? 1000 : 1));
}

export function parseCount(value: string): number {
  if (!/^\d+$/.test(value)) throw new InvalidArgumentError('Give a whole number.');
  return Number(value);
}

export function parseShard(value: string): { index: number; count: number } {
  const [, index, count] = /^(\d+)\/(\d+)$/.exec(value) ?? [];
  if (!index) throw new InvalidArgumentError('Give the number of this job and the number of jobs, such as 1/4.');
  return { index: Number(index), count: Number(count) };
}

export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export const collectIds = (value: string, earlier: string[] = []): string[] =>
  earlier.concat(value.split(',').map((id) => id.trim()));

export function once(value: string, earlier: string | undefined): string {
  if (earlier !== undefined) throw new InvalidArgumentError('Give this option once.');
  return value;
}

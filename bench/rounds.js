const median = (values) => values.toSorted((first, second) => first - second)[values.length >> 1];

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
export const rounded = (value) => Number(value.toFixed(1));

export const timed = (work) => async () => {
  const start = performance.now();
  await work();
  return { time: performance.now() - start };
};

/** Runs the jobs in turn, round after round, so that a slow spell of the computer hits them all alike. */
export async function mediansOf(jobs, rounds) {
  const results = jobs.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, job] of jobs.entries()) results[index].push(await job());
  }
  return results.map((each) => ({
    ...each[0],
    time: median(each.map(({ time }) => time)),
    worst: Math.max(...each.map(({ time }) => time)),
  }));
}

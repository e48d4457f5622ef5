export async function milliseconds(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export const percentile = (values, share) =>
  values.toSorted((one, other) => one - other)[Math.ceil(values.length * share) - 1];

/**
 * The median of each measure. They take turns, so that a slow spell of the machine falls on all alike, and each is
 * given the number of its turn. The first turns only warm up.
 */
export async function medians({ tries, warmUps = 1 }, ...measures) {
  const results = measures.map(() => []);
  for (let turn = 0; turn < warmUps + tries; turn += 1) {
    for (const [index, measure] of measures.entries()) results[index].push(await measure(turn));
  }
  return results.map((each) => percentile(each.slice(warmUps), 0.5));
}

/** Runs `count` jobs, `clients` at a time. */
export async function inParallel(clients, count, job) {
  let next = 0;
  const client = async () => {
    while (next < count) await job(next++);
  };
  await Promise.all(Array.from({ length: clients }, client));
}

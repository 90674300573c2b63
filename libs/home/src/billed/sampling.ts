/** A function's value at one point, found by solving there. */
export interface Sample {
  at: number;
  value: number;
}

type Solve = (at: number) => Promise<number>;

const ROOT_ROUNDS = 12;
const PEAK_ROUNDS = 2;
const DOUBLINGS = 3;

const rising = (samples: Sample[]): Sample[] => samples.toSorted((a, b) => a.at - b.at);

/** False position between values of opposite sign, halving the weight of an end that stays (the Illinois rule). */
async function narrow(solve: Solve, ends: [Sample, Sample], tolerance: number): Promise<Sample[]> {
  let [kept, latest] = ends;
  const tried: Sample[] = [];
  while (tried.length < ROOT_ROUNDS && Math.abs(latest.value) > tolerance) {
    const at = latest.at - (latest.value * (latest.at - kept.at)) / (latest.value - kept.value);
    const next = { at, value: await solve(at) };
    kept = next.value * latest.value < 0 ? latest : { ...kept, value: kept.value / 2 };
    tried.push((latest = next));
  }
  return tried;
}

/**
 * Walks from `start` through `below` and `above`, each in order of distance, to the first change of sign, and narrows
 * it down. A function that rises is expected, which only decides the side that is tried first.
 */
export async function sampleRoot(
  solve: Solve,
  start: Sample,
  { below, above }: { below: number[]; above: number[] },
  tolerance: number,
): Promise<{ samples: Sample[]; root?: Sample }> {
  const samples = [start];
  const isRoot = Math.abs(start.value) <= tolerance;
  for (const side of start.value > 0 ? [below, above] : [above, below]) {
    let last = start;
    for (const at of isRoot ? side.slice(0, 1) : side) {
      const next = { at, value: await solve(at) };
      samples.push(next);
      if (!isRoot && (next.value * last.value < 0 || Math.abs(next.value) <= tolerance)) {
        const tried = await narrow(solve, [last, next], tolerance);
        const root = tried.reduce((a, b) => (Math.abs(b.value) < Math.abs(a.value) ? b : a), next);
        return { samples: rising([...samples, ...tried]), root };
      }
      last = next;
    }
  }
  return { samples: rising(samples), ...(isRoot && { root: start }) };
}

/**
 * Solves at the rising `points`, doubles the last while it is the highest, and then halves the gaps beside the highest,
 * down towards `floor`. New points have two significant digits. Of equal values the first is the highest.
 */
export async function samplePeak(
  solve: Solve,
  points: number[],
  floor: number,
): Promise<{ samples: Sample[]; peak: Sample }> {
  let samples: Sample[] = [];
  const add = async (at: number): Promise<void> => {
    if (at > floor && samples.every((sample) => sample.at !== at))
      samples = rising([...samples, { at, value: await solve(at) }]);
  };
  const peak = (): Sample => samples.reduce((a, b) => (b.value > a.value ? b : a));
  for (const at of points) await add(at);
  for (let round = 0; round < DOUBLINGS && peak() === samples.at(-1); round++) await add(2 * peak().at);
  for (let round = 0; round < PEAK_ROUNDS; round++) {
    const { at } = peak();
    const index = samples.indexOf(peak());
    for (const neighbour of [samples[index - 1]?.at ?? floor, samples.at(index + 1)?.at])
      if (neighbour !== undefined) await add(Number(((at + neighbour) / 2).toPrecision(2)));
  }
  return { samples, peak: peak() };
}

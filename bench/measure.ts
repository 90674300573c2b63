export interface Measurement {
  /** The ratio that the target is about. */
  ratio: number;
  /** The figures behind it. */
  detail: string;
}

export interface Benchmark {
  name: string;
  target: { atLeast: number; of: string } | { atMost: number; of: string };
  run(): Promise<Measurement>;
}

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

export interface Timing<Output> {
  milliseconds: number;
  /** The outputs of the first runs, by seed, for checking one method against another. */
  outputs: Output[];
}

const KEPT_OUTPUTS = 5;

/** Times `work` on the inputs of seeds 0, 1, …, after `warmUps` untimed runs on other seeds. */
export async function time<Input, Output>(
  inputOf: (seed: number) => Input,
  work: (input: Input) => Output | Promise<Output>,
  { runs, warmUps = 0 }: { runs: number; warmUps?: number },
): Promise<Timing<Output>> {
  for (let seed = runs; seed < runs + warmUps; seed++) await work(inputOf(seed));
  const durations: number[] = [];
  const outputs: Output[] = [];
  for (let seed = 0; seed < runs; seed++) {
    const input = inputOf(seed);
    const start = performance.now();
    const output = await work(input);
    durations.push(performance.now() - start);
    if (seed < KEPT_OUTPUTS) outputs.push(output);
  }
  return { milliseconds: median(durations), outputs };
}

export const duration = ({ milliseconds }: { milliseconds: number }): string =>
  `${Number(milliseconds.toPrecision(3))} ms`;

/** A speed means nothing unless both methods give the same answer. */
export function requireAgreement(what: string, ours: number[], theirs: number[], within: number): void {
  const worst = theirs.reduce((most, value, i) => Math.max(most, Math.abs(value - ours[i])), 0);
  if (!(worst <= within)) throw new Error(`${what}: the two methods differ by ${worst}`);
}

export async function report({ name, target, run }: Benchmark): Promise<void> {
  const { ratio, detail } = await run();
  const [isMet, goal] =
    'atLeast' in target
      ? [ratio >= target.atLeast, `at least ${target.atLeast}`]
      : [ratio <= target.atMost, `at most ${target.atMost}`];
  console.log(
    `${isMet ? 'met   ' : 'MISSED'} ${name}: ${Number(ratio.toPrecision(3))} ${target.of} (target: ${goal})\n       ${detail}`,
  );
}

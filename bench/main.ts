import { cpus } from 'node:os';
import { growthBenchmarks } from './growth';
import { homeBenchmarks } from './home';
import { hullBenchmarks } from './hull';
import { type Benchmark, report } from './measure';
import { parametricNlpBenchmarks } from './parametric-nlp';
import { parametricQpBenchmarks } from './parametric-qp';
import { readingBenchmarks } from './reading';
import { startUpBenchmarks } from './start-up';

const BENCHMARKS: Benchmark[] = [
  ...hullBenchmarks,
  ...homeBenchmarks,
  ...growthBenchmarks,
  ...readingBenchmarks,
  ...startUpBenchmarks,
  ...parametricQpBenchmarks,
  ...parametricNlpBenchmarks,
];

async function main(filter = ''): Promise<void> {
  console.log(
    `Node ${process.version}, ${cpus().length} × ${cpus()[0].model}. Medians; each run has new input.\n`,
  );
  for (const benchmark of BENCHMARKS) {
    if (benchmark.name.toLowerCase().includes(filter.toLowerCase())) await report(benchmark);
  }
}

void main(process.argv[2]);

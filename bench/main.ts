import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { growthBenchmarks } from './growth';
import { homeBenchmarks } from './home';
import { hullBenchmarks } from './hull';
import { type Benchmark, report } from './measure';
import { parametricNlpBenchmarks } from './parametric-nlp';
import { parametricQpBenchmarks } from './parametric-qp';
import { portfolioBenchmarks } from './portfolio';
import { readingBenchmarks } from './reading';
import { startUpBenchmarks } from './start-up';
import { workerBenchmarks } from './workers';

const ALONE = '--alone';

const BENCHMARKS: Benchmark[] = [
  ...hullBenchmarks,
  ...homeBenchmarks,
  ...growthBenchmarks,
  ...readingBenchmarks,
  ...startUpBenchmarks,
  ...portfolioBenchmarks,
  ...workerBenchmarks,
  ...parametricQpBenchmarks,
  ...parametricNlpBenchmarks,
];

/** Each benchmark gets a process of its own, so that none inherits another's heap or compiled code. */
function runAll(filter = ''): void {
  console.log(
    `Node ${process.version}, ${cpus().length} × ${cpus()[0].model}. Medians; each run has new input.\n`,
  );
  BENCHMARKS.forEach(({ name }, index) => {
    if (!name.toLowerCase().includes(filter.toLowerCase())) return;
    const { status } = spawnSync(
      process.execPath,
      [...process.execArgv, process.argv[1], ALONE, String(index)],
      { stdio: 'inherit' },
    );
    if (status !== 0) process.exitCode = 1;
  });
}

if (process.argv[2] === ALONE) void report(BENCHMARKS[Number(process.argv[3])]);
else runAll(process.argv[2]);

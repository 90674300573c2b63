import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import type { PortfolioResult } from '@gridhull/contracts';
import { addPart, openPortfolio, type PortfolioPart } from '@gridhull/studies';
import { progressBar } from './progress-bar';

/** A home leaves much short-lived garbage, and a thread's default has it collected too often. */
const NURSERY_MEGABYTES = 192;
/** Parts wait for those before them, so only a few are handed out ahead. */
const PARTS_AHEAD_PER_THREAD = 4;

/** Parts are added in order, so the result is the same for any number of workers. */
export async function runPortfolio(
  study: unknown,
  folder: string,
  workers = availableParallelism(),
): Promise<PortfolioResult> {
  const portfolio = await openPortfolio(study, { folder });
  const threads = Math.min(workers, portfolio.parts);
  const pool =
    threads > 1
      ? new (await import('piscina')).Piscina<number, PortfolioPart>({
          filename: join(__dirname, 'portfolio-thread.js'),
          name: 'runPart',
          minThreads: threads,
          maxThreads: threads,
          resourceLimits: { maxYoungGenerationSizeMb: NURSERY_MEGABYTES },
          workerData: { study, folder },
        })
      : undefined;
  const ahead = pool ? threads * PARTS_AHEAD_PER_THREAD : 1;
  const bar = progressBar(process.stderr);
  try {
    const sum = portfolio.empty();
    const underWay: Promise<PortfolioPart>[] = [];
    for (let added = 0; added < portfolio.parts; added++) {
      bar.show(added / portfolio.parts);
      for (let next = added + underWay.length; next < Math.min(portfolio.parts, added + ahead); next++) {
        const part = pool ? pool.run(next) : portfolio.runPart(next);
        // A failure is thrown when its turn comes.
        part.catch(() => undefined);
        underWay.push(part);
      }
      addPart(sum, await underWay.splice(0, 1)[0]);
    }
    return portfolio.finish(sum);
  } finally {
    bar.clear();
    await pool?.destroy();
  }
}

// The program of a pool's thread. It uses the portable entry, which has no way to read a file.
import { once } from 'node:events';
import { MessageChannel, type MessagePort } from 'node:worker_threads';
import { Refusal, type Study, type TimeSeries } from '@gridhull/contracts';
import {
  freezeStudy,
  openPortfolio,
  type Portfolio,
  runAndFreeze,
  runStudy,
} from '@gridhull/studies/portable';
import { previewOf } from '../forecasts/preview';
import { readColumns, readRow, readRows } from '../forecasts/read-rows';
import { SeriesReader } from '../series-reader';
import type { Question, Task, TaskEnd, TaskName, Tasks } from './tasks';

/** A thread has one task at a time, and an open portfolio outlives the port of the task that opened it. */
let currentPort: MessagePort;
let opened: { jobId: string; portfolio: Portfolio } | undefined;

async function ask<Answer>(question: Question): Promise<Answer> {
  const { port1: answers, port2: reply } = new MessageChannel();
  currentPort.postMessage({ ...question, reply }, [reply]);
  const [answer] = (await once(answers, 'message')) as [Answer];
  answers.close();
  return answer;
}

const askStudy = (): Promise<Study> => ask({ about: 'study' });
const sources = { forecast: (id: string) => ask<TimeSeries | undefined>({ about: 'forecast', id }) };

const TASKS: { [Name in TaskName]: (...input: Parameters<Tasks[Name]>) => Promise<ReturnType<Tasks[Name]>> } =
  {
    preview: async ({ bytes, options }) => previewOf(await new SeriesReader(bytes).read(options)),
    readRow: ({ bytes, options }) => readRow(new SeriesReader(bytes), options),
    readRows: ({ bytes, options }) => readRows(new SeriesReader(bytes), options),
    readColumns: ({ bytes, options }) => readColumns(new SeriesReader(bytes), options),
    run: async () => JSON.stringify(await runStudy(await askStudy(), sources)),
    runAndFreeze: async () => runAndFreeze(await askStudy(), sources),
    async divide() {
      const study = await askStudy();
      if (study.kind !== 'portfolio')
        return freezeStudy(study, sources).then(() => ({ parts: 1, sum: null }));
      const portfolio = await openPortfolio(study, sources);
      return { parts: portfolio.parts, sum: portfolio.empty() };
    },
    async part({ jobId, position }) {
      if (opened?.jobId !== jobId)
        opened = { jobId, portfolio: await openPortfolio(await askStudy(), sources) };
      return opened.portfolio.runPart(position);
    },
    async finish(sum) {
      opened = undefined;
      const study = await askStudy();
      const portfolio = await openPortfolio(study, sources);
      return { study: await freezeStudy(study, sources), result: portfolio.finish(sum) };
    },
  };

export async function perform({ name, input, port }: Task): Promise<TaskEnd> {
  currentPort = port;
  port.postMessage('started');
  try {
    return { value: await TASKS[name](input as never) };
  } catch (error) {
    return error instanceof Refusal
      ? { faults: error.faults }
      : { stack: String((error as Error).stack ?? error) };
  }
}

import '../no-eval';
import { type Fault, Refusal, type StoredForecast, type Study, type StudyResult } from '@gridhull/contracts';
import { PlanMemory, runStudy } from '@gridhull/studies/portable';
import { api, ApiError } from '../api/client';

/** `faults` is a refusal of the input; `failure` is anything else, and may pass on a second try. */
export type Outcome = { result: StudyResult } | { faults: Fault[] } | { failure: string };

/** Sent while a study runs: how much of it is done, from 0 to 1. */
export interface Advance {
  share: number;
}

/** A stored forecast's numbers never change. */
const fetched = new Map<string, StoredForecast>();
const plans = new PlanMemory();

async function forecast(id: string): Promise<StoredForecast | undefined> {
  try {
    fetched.set(id, fetched.get(id) ?? (await api.forecast(id)));
  } catch (error) {
    if (!(error instanceof ApiError && error.status === 404)) throw error;
  }
  return fetched.get(id);
}

async function outcomeOf(study: Study): Promise<Outcome> {
  let told = 0;
  const onProgress = (share: number): void => {
    if (share - told < 0.01) return;
    told = share;
    self.postMessage({ share } satisfies Advance);
  };
  try {
    return { result: await runStudy(study, { forecast, onProgress, plans }) };
  } catch (error) {
    if (error instanceof Refusal) return { faults: error.faults };
    return { failure: error instanceof Error ? error.message : String(error) };
  }
}

self.onmessage = async ({ data }: MessageEvent<Study>) => self.postMessage(await outcomeOf(data));

import * as z from 'zod';
import { label } from './fields';
import type { Fault } from './refusal';
import type { StoredItem } from './store';
import { type StudyKind, studySchema } from './study';

export const newJobSchema = z.strictObject({ name: label, study: studySchema });

/** A study that runs in the background. When it is done, its result is the saved study `studyId`. */
export interface Job extends StoredItem {
  kind: StudyKind;
  state: 'queued' | 'running' | 'done' | 'failed' | 'cancelled';
  /** From 0 to 1. */
  progress: number;
  studyId?: string;
  /** Why it failed. */
  faults?: Fault[];
}

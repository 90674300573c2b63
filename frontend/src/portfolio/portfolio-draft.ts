import type { FailedHome } from '@gridhull/contracts';
import { STARTER_TARIFFS } from '../compare/comparison-draft';
import { browserZone } from '../format';
import { STARTER_BATTERY } from '../home/home-draft';
import { DraftStore, type PortfolioDraft } from '../studies/drafts';

/** The page's latest job, with the fingerprint of the draft that it ran. Both are absent after starting over. */
export const portfolioRuns = new DraftStore<{ jobId?: string; inputs?: number }>('gridhull.run.portfolio');

/** What the latest upload could not read, or doubted. */
export const uploadReports = new DraftStore<{ unread: FailedHome[]; warnings: string[] }>(
  'gridhull.upload.portfolio',
);

/** The first homes replace its window with theirs. */
export function starterDraft(): PortfolioDraft {
  const year = new Date().getFullYear();
  return {
    window: { start: `${year - 1}-01-01`, end: `${year}-01-01`, stepMinutes: 60, timeZone: browserZone() },
    homes: [],
    battery: STARTER_BATTERY,
    tariffs: STARTER_TARIFFS,
  };
}

/** FNV-1a of a draft's JSON: a second copy of thousands of homes might not fit in the browser's storage. */
export function fingerprint(draft: PortfolioDraft): number {
  const text = JSON.stringify(draft);
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash;
}

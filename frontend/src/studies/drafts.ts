import type {
  CostCurveStudy,
  DispatchStudy,
  DispatchTableStudy,
  HomeScheduleStudy,
  PortfolioStudy,
  Study,
  TariffComparisonStudy,
  TariffInput,
} from '@gridhull/contracts';
import { problemText } from '../lab/problem-text';
import { isLabStudy } from './kinds';

/** One home serves both its schedule and its cost curves. */
export type HomeDraft = Omit<HomeScheduleStudy, 'kind' | 'tariff'> & {
  tariff: TariffInput;
  breakEven?: TariffInput;
  peakLimit?: number;
  investment?: CostCurveStudy['investment'];
  vary?: CostCurveStudy['vary'];
  /** A second k, whose plan is shown beside the first. */
  comparison?: { levelSlope?: number };
};

export type ComparisonDraft = Omit<TariffComparisonStudy, 'kind' | 'tariffs' | 'includePlans'> & {
  tariffs: TariffInput[];
};

export type ListedHome = Extract<PortfolioStudy['homes'], unknown[]>[number];

export type PortfolioDraft = Omit<PortfolioStudy, 'kind' | 'tariffs' | 'homes'> & {
  tariffs: TariffInput[];
  homes: ListedHome[];
};

/** Files cannot be read from the dashboard, so a study that names them comes without homes. */
export const portfolioDraftOf = ({ kind, homes, ...study }: PortfolioStudy): PortfolioDraft =>
  ({ ...study, homes: Array.isArray(homes) ? homes : [] }) as PortfolioDraft;

export interface LabDraft {
  text: string;
  /** The file of the example that the text still is. */
  example?: string;
}

export interface DraftState<Draft> {
  draft?: Draft;
  /** What `replace` last overwrote, so that it can be had back. */
  replaced?: Draft;
  /** Set where the browser would not store the draft. */
  volatile?: boolean;
}

/** A draft is stored once it has rested this long, or when the page is left. */
const REST_MS = 200;

/** A page's inputs, kept in the browser so that they survive a reload. */
export class DraftStore<Draft> {
  private state?: DraftState<Draft>;
  private storing?: ReturnType<typeof setTimeout>;
  private readonly listeners = new Set<() => void>();

  constructor(private readonly key: string) {}

  subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  read = (): DraftState<Draft> => (this.state ??= { draft: this.stored() });

  edit = (draft: Draft | undefined): void => this.write({ draft });

  clear = (): void => this.edit(undefined);

  replace = (draft: Draft): void => {
    const old = this.read().draft;
    this.write({ draft, replaced: JSON.stringify(old) === JSON.stringify(draft) ? undefined : old });
  };

  private stored(): Draft | undefined {
    try {
      return (JSON.parse(localStorage.getItem(this.key) ?? 'null') as Draft | null) ?? undefined;
    } catch {
      return undefined;
    }
  }

  private write(state: DraftState<Draft>): void {
    clearTimeout(this.storing);
    this.storing = setTimeout(this.store, REST_MS);
    addEventListener('pagehide', this.store);
    this.publish({ ...state, volatile: this.state?.volatile });
  }

  private readonly store = (): void => {
    clearTimeout(this.storing);
    removeEventListener('pagehide', this.store);
    const state = this.read();
    try {
      localStorage.removeItem(this.key);
      localStorage.setItem(this.key, JSON.stringify(state.draft ?? null));
      if (state.volatile) this.publish({ ...state, volatile: false });
    } catch {
      this.publish({ ...state, volatile: true });
    }
  };

  private publish(state: DraftState<Draft>): void {
    this.state = state;
    for (const listener of this.listeners) listener();
  }
}

export const homeDrafts = new DraftStore<HomeDraft>('gridhull.draft.home');
export const comparisonDrafts = new DraftStore<ComparisonDraft>('gridhull.draft.comparison');
export const portfolioDrafts = new DraftStore<PortfolioDraft>('gridhull.draft.portfolio');
export const dispatchDrafts = new DraftStore<DispatchStudy>('gridhull.draft.dispatch');
export const dispatchTableDrafts = new DraftStore<DispatchTableStudy>('gridhull.draft.dispatch-table');
export const labDrafts = new DraftStore<LabDraft>('gridhull.draft.lab');

/** Makes a study the draft of the page that edits its kind. A tariff that names a file is refused when it runs. */
export function adoptStudy(study: Study): void {
  if (isLabStudy(study)) return labDrafts.replace({ text: problemText(study) });
  if (study.kind === 'dispatch-table') return dispatchTableDrafts.replace(study);
  if (study.kind === 'dispatch') return dispatchDrafts.replace(study);
  if (study.kind === 'portfolio') return portfolioDrafts.replace(portfolioDraftOf(study));
  if (study.kind === 'tariff-comparison') {
    const { kind, includePlans, ...comparison } = study;
    return comparisonDrafts.replace(comparison as ComparisonDraft);
  }
  const { kind, explain, ...home } = { explain: undefined, ...study };
  homeDrafts.replace(home as HomeDraft);
}

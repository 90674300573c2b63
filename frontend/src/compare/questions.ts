import type { TariffComparisonStudy } from '@gridhull/contracts';

/** What a comparison is asked beyond its bills. Each names tariffs by their places. */
export type Questions = Pick<TariffComparisonStudy, 'breakEven' | 'bestSize'>;

/** Sets the questions given, and drops those given as undefined. */
export type Ask = (questions: Questions) => void;

export const NO_QUESTIONS: Questions = { breakEven: undefined, bestSize: undefined };

/** The questions once the tariff at `removed` is gone: without those about it, and with the later places moved up. */
export function withoutTariff({ breakEven, bestSize }: Questions, removed: number): Questions {
  const moved = (place: number): number => (place > removed ? place - 1 : place);
  return {
    breakEven:
      breakEven && breakEven.tariff !== removed && breakEven.rival !== removed
        ? { ...breakEven, tariff: moved(breakEven.tariff), rival: moved(breakEven.rival) }
        : undefined,
    bestSize:
      bestSize && bestSize.tariff !== removed ? { ...bestSize, tariff: moved(bestSize.tariff) } : undefined,
  };
}

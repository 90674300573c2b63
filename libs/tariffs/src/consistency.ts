import { Refusal, type Tariff } from '@gridhull/contracts';

/** Whether a bill has more to it than prices per kWh. */
export const hasCharges = (tariff: Tariff): boolean =>
  Boolean(tariff.fixedCharge ?? tariff.minimumCharge ?? tariff.feedIn) || linkingField(tariff) !== undefined;

/** The first field that ties steps together. */
export function linkingField(tariff: Tariff): string | undefined {
  const tiered = tariff.periods.findIndex(({ tiers }) => tiers?.length);
  if (tariff.demandCharge) return 'demandCharge';
  if (tariff.demandPeriods?.length) return 'demandPeriods';
  if (tariff.netMetering) return 'netMetering';
  if (tariff.tiers?.length) return 'tiers';
  return tiered >= 0 ? `periods.${tiered}.tiers` : undefined;
}

/** Refuses fields that contradict one another. */
export function checkTariff(tariff: Tariff): void {
  const { exportPrice, periods, netMetering, feedIn, demandPeriods = [] } = tariff;
  const refuse = (field: string, message: string): never => {
    throw new Refusal({ field, message });
  };
  const pricedPeriod = periods.findIndex((period) => period.exportPrice !== undefined);
  const periodField = pricedPeriod >= 0 ? `periods.${pricedPeriod}.exportPrice` : undefined;
  if (exportPrice === 'import' && periodField) {
    refuse(
      periodField,
      `cannot be given where the tariff's exportPrice is "import"; remove it, or give the tariff an export price`,
    );
  }
  if (netMetering && feedIn) refuse('feedIn', 'cannot be combined with netMetering; remove one of them');
  const exportField = exportPrice === 0 ? periodField : 'exportPrice';
  if (netMetering && exportField)
    refuse(
      exportField,
      'cannot be combined with netMetering, where exports cancel imports; remove one of them',
    );
  const link = linkingField(tariff);
  if (exportPrice === 'import' && tariff.levelSlope > 0 && link) {
    refuse(
      link,
      'cannot be combined with a levelSlope and an exportPrice of "import"; give the tariff an export price',
    );
  }
  demandPeriods.forEach(({ name, price, tiers = [] }, i) => {
    const first = demandPeriods.find((other) => other.name === name);
    if (first?.price === price && JSON.stringify(first.tiers ?? []) === JSON.stringify(tiers)) return;
    refuse(
      `demandPeriods.${i}.name`,
      `${JSON.stringify(name)} is one charge, but its entries differ in price or tiers; give this one another name`,
    );
  });
}

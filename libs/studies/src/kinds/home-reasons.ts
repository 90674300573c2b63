import type { BatteryAction, BatteryStretch, Bounds, HomeScheduleResult } from '@gridhull/contracts';
import { amount } from '../wording';

export const ACTION_NAMES: Record<BatteryAction, string> = {
  'charges-from-grid': 'Charges from the grid',
  'stores-surplus': 'Stores surplus PV',
  'supplies-home': 'Supplies the home',
  exports: 'Exports',
  'waits-full': 'Waits full',
  'waits-empty': 'Waits empty',
  waits: 'Waits',
};

/** Three digits, down to a millionth: markets quote a hundred-thousandth per kWh. */
const price = (value: number): string => String(Number(Number(value.toPrecision(3)).toFixed(6)));

export function priceRange({ lower, upper }: Bounds<number>): string {
  return price(lower) === price(upper) ? price(lower) : `${price(lower)} to ${price(upper)}`;
}

const linkName = (field = ''): string =>
  field.startsWith('demand') ? 'demand charge' : field === 'netMetering' ? 'net metering' : 'tiers';

/** The reason as a sentence without its full stop. `when` names the step that it compares with. */
function reasonText(stretch: BatteryStretch, { terms, currency }: HomeScheduleResult, when: string): string {
  const { battery, levelSlope } = terms;
  const { action, reason } = stretch;
  const isSloped =
    levelSlope > 0 && (terms.exportAsImport || !['stores-surplus', 'exports'].includes(action));
  const [money, margin] = [currency ? ` ${currency}` : '', isSloped ? ' at the margin' : ''];
  const [unit, unitPerKwh] = [money + margin, `${money} a kWh${margin}`];
  const [here, there, roundTrip] = [stretch.here, stretch.there, stretch.roundTrip].map((prices) =>
    prices ? priceRange(prices) : '',
  );
  const drains = [
    ...(battery.chargeEfficiency * battery.dischargeEfficiency < 1 ? ['losses'] : []),
    ...(battery.wearCost > 0 ? ['wear'] : []),
  ];
  const after = drains.length > 0 ? ` after ${drains.join(' and ')}` : '';
  const isWaiting = action.startsWith('waits');
  const isSurplus = action === 'stores-surplus';
  const gain = `Each kWh ${action === 'exports' ? 'earns' : 'saves'} ${here}${unit}`;
  switch (reason) {
    case 'surplus-has-no-outlet':
      return 'The export limit is reached, and the surplus has nowhere else to go';
    case 'negative-price':
      return isSurplus
        ? `The price is negative, ${here}${unitPerKwh}, so exporting the surplus would cost money`
        : `The price is negative, ${here}${unitPerKwh}, so the home is paid to charge`;
    case 'free-energy':
      return isSurplus ? 'The surplus would otherwise earn nothing' : 'Charging costs nothing';
    case 'worth-more-later':
      return isSurplus
        ? `A kWh stored now costs ${roundTrip}${unit} in lost export${after}, and from ${when} it is worth ${there}`
        : `A kWh bought now costs ${roundTrip}${unit}${after}, and from ${when} it is worth ${there}`;
    case 'needed-later':
      return `The energy is needed from ${when}, to keep within the import limit`;
    case 'final-energy':
      return isWaiting
        ? `It must end with ${amount(battery.finalEnergy, 'kWh')}, and no round trip open to it would lower the cost`
        : `It must end with ${amount(battery.finalEnergy, 'kWh')}`;
    case 'import-limit':
      return isWaiting
        ? 'The import limit leaves no power to charge with'
        : 'The home needs more than the import limit lets in';
    case 'stored-for-less':
      return `${gain}, and the last charge, from ${when}, cost ${roundTrip}${after}`;
    case 'refilled-for-less':
      return (stretch.here?.lower ?? 0) <= battery.wearCost
        ? `It makes room for ${when}: a kWh is worth only ${here}${unit} now, but refilling then costs ${roundTrip}${after}`
        : `${gain}, and refilling from ${when} costs ${roundTrip}${after}`;
    case 'room-for-surplus':
      return `The room is needed from ${when}, for a surplus beyond the export limit`;
    case 'spare-energy':
      return `${gain}, and the energy need not be replaced before the plan ends`;
    case 'no-capacity':
      return 'The battery has no capacity to use';
    case 'kept-for-later':
      return `It keeps its energy for ${when}, when a kWh is worth ${there}${unit}, ${here === there ? 'as much as now' : `against ${here} now`}`;
    case 'cheaper-later':
      return `It keeps its room for ${when}, when charging costs ${there}${unitPerKwh}, ${here === there ? 'no more than now' : `against ${here} now`}`;
    case 'no-later-use':
      return `A kWh stored now would cost ${roundTrip}${unit}${after}, and no later use before the plan ends pays more`;
    case 'not-worth-wear':
      return `A kWh given now is worth ${here}${unit}, ${battery.wearCost > 0 ? `no more than its wear of ${price(battery.wearCost)}` : 'so there is nothing to gain'}`;
    case 'grid-charging-off':
      return 'There is no surplus PV, and charging from the grid is switched off';
    case 'battery-export-off':
      return 'The home needs nothing beyond its PV, and export from the battery is switched off';
    case 'export-limit':
      return 'The home needs nothing more, and the export limit is reached';
    case 'no-power':
      return `Its ${battery.maxCharge < battery.maxDischarge ? 'charge' : battery.maxCharge > 0 ? 'discharge' : 'power'} limit is 0 kW`;
    case 'linked-charges':
      return `The plan also weighs the tariff's ${linkName(terms.linkedBy)}, so the prices here are not the whole reason`;
    case 'unexplained':
      return 'The prices here do not explain this, and the plan is not proven the cheapest';
  }
}

function limitText({ limit, action }: BatteryStretch, { terms }: HomeScheduleResult): string | undefined {
  const { battery, maxImport = 0, maxExport = 0 } = terms;
  const charges = action === 'charges-from-grid' || action === 'stores-surplus';
  const texts = {
    power: `it runs at its limit of ${amount(charges ? battery.maxCharge : battery.maxDischarge, 'kW')}`,
    'import-limit': `the import limit of ${amount(maxImport, 'kW')} holds it back`,
    'export-limit': `the export limit of ${amount(maxExport, 'kW')} is reached`,
    'battery-export-off': 'export from the battery is switched off',
    'level-slope': 'the level slope spreads the import over the stretch',
    full: 'it ends full',
    empty: 'it ends empty',
  };
  return limit && texts[limit];
}

const CURTAILED = { 'negative-price': 'a negative price', 'export-limit': 'the export limit' };

export function whyText(stretch: BatteryStretch, result: HomeScheduleResult, when: string): string {
  const { curtailed } = stretch;
  const clauses = [
    reasonText(stretch, result, when),
    limitText(stretch, result),
    curtailed &&
      `${amount(Number(curtailed.energy.toPrecision(3)), 'kWh')} of PV is turned down because of ${curtailed.causes.map((cause) => CURTAILED[cause]).join(' and ')}`,
  ];
  return `${clauses.filter(Boolean).join('; ')}.`;
}

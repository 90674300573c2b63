import { faultInWords, messageInWords, warningInWords } from './wording';

const fields = [
  { path: 'battery.maxCharge', label: 'Charge limit' },
  { path: 'battery.finalEnergy', label: 'Least at the end' },
  { path: 'chargeFromGrid', label: 'May charge from the grid' },
  { path: 'generators.0.rampLimit', label: 'Ramp limit of Gas' },
];

test.each([
  ['battery.finalEnergy', 'Lower finalEnergy', 'Lower “Least at the end”'],
  ['battery.finalEnergy', 'allow chargeFromGrid', 'allow “May charge from the grid”'],
  ['battery.finalEnergy', 'raise battery.maxCharge.', 'raise “Charge limit”.'],
  ['grid.maxExport', 'with the battery at maxCharge', 'with the battery at “Charge limit”'],
  ['generators', 'Raise a rampLimit', 'Raise a ramp limit'],
  ['generators', '"maxCharge" and gasTurbine lack 1.5 kWh', '"maxCharge" and gasTurbine lack 1.5 kWh'],
])('at %s, %s reads: %s', (field, message, shown) => {
  expect(messageInWords({ field, message }, fields)).toBe(shown);
});

test('a path with no field on the screen is spelt out, counting from 1', () => {
  expect(faultInWords({ field: 'tariffs.0.demandPeriods.2', message: 'is required' })).toBe(
    'Tariff 1, demand period 3: is required',
  );
  expect(warningInWords('actual.pv: has no values')).toBe('Actual, PV: has no values');
  expect(warningInWords('house.csv: has no values')).toBe('house.csv: has no values');
});

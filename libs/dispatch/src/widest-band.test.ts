import { NO_BATTERY } from '@gridhull/contracts';
import { bandOf, gridOf } from '../test/grids';
import { dispatch } from './dispatch';

const battery = {
  ...NO_BATTERY,
  capacity: 100,
  initialEnergy: 50,
  finalEnergy: 50,
  maxCharge: 50,
  maxDischarge: 50,
};
const generators = [{ linearCost: 1, quadraticCost: 1 }];

test('the widest band is split between load and PV, and between the generators', async () => {
  const { widestBand, forecast } = await dispatch(
    gridOf({
      unit: 'MW',
      load: bandOf([50, 50], [52, 54]),
      pv: bandOf([0, 10], [0, 20]),
      generators: [{ linearCost: 1, max: 40 }, { linearCost: 2 }, { linearCost: 3 }],
    }),
  );
  expect(forecast.pv).toEqual({ lower: [0, 10], upper: [0, 20] });
  expect(widestBand).toEqual({
    ...{ step: 1, width: 14, load: 4, pv: 10, absorbed: 0 },
    cause: expect.stringMatching(
      /spans 14 MW\. It falls on unit 1 \(10 MW\) and unit 2 \(4 MW\)\. The forecast of PV is uncertain by 10 MW then, and that of the load by 4 MW\.$/,
    ),
  });
});

test('a lossless battery spreads one uncertain step over the window', async () => {
  const { widestBand } = await dispatch(gridOf({ load: bandOf([40, 20], [60, 20]), generators, battery }));
  expect(widestBand.width).toBeCloseTo(10, 9);
  expect(widestBand.cause).toContain(
    'Only the load is uncertain then, by 20. Of that, 10 is taken up by the battery.',
  );
});

test('a battery brings the uncertainty of another step into a certain one', async () => {
  // The generator is held at 30 in the uncertain step, so the other step makes up for all of it.
  const held = [{ ...generators[0], min: [30, 0], max: [30, 100] }];
  const { widestBand } = await dispatch(
    gridOf({ load: bandOf([20, 40], [40, 40]), generators: held, battery }),
  );
  expect(widestBand.step).toBe(1);
  expect(widestBand.cause).toContain('has no band. Another 20 comes from other steps, through the battery.');
});

test('PV in surplus is taken up by turning it down', async () => {
  const { widestBand } = await dispatch(gridOf({ load: bandOf([10]), pv: bandOf([4], [30]), generators }));
  expect(widestBand.cause).toContain('by 26. Of that, 20 is taken up by turning PV down.');
});

test('a forecast with no band has no widest band', async () => {
  expect(await dispatch(gridOf({ load: bandOf([10, 20]), generators }))).not.toHaveProperty('widestBand');
});

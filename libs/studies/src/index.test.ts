import * as gridhull from './index';

// Programs depend on these. A name may be added to the list, and never taken from it.
test('the package keeps its exports', () => {
  const promised = `NO_BATTERY NlpBudget Refusal addPart analysePerturbation basicSolution compactSolution costAt
    costCurve daysOf dispatch evaluateCompact explainSchedule exportController fragmentMatrices freezeStudy locator
    nlpProblemOf openPortfolio parameterBounds parseExpression planAt planHome planWithoutBattery readSeries
    refinedSolution resultCsv resultTable rowStatus runAndFreeze runStudy seriesCsv solveIntervalQp solveParametricNlp
    solveParametricQp stretchesOf summarise`;
  expect(Object.keys(gridhull).sort()).toEqual(promised.split(/\s+/));
});

test("a result's CSV has no rounding noise", async () => {
  const result = await gridhull.runStudy({
    kind: 'home-schedule',
    window: { start: '2026-01-05', end: '2026-01-06', stepMinutes: 1440, timeZone: 'UTC' },
    load: 0.1 + 0.2,
    battery: gridhull.NO_BATTERY,
    tariff: { price: 1 },
  });
  expect(result.series.load).toEqual([0.30000000000000004]);
  expect(gridhull.resultCsv(result)).not.toMatch('0.300');
  expect(gridhull.resultCsv(result)).toMatch(',0.3,');
});

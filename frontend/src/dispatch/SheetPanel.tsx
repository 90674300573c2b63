import { resultCsv } from '@gridhull/studies/portable';
import { Button, Card, Group } from '@mantine/core';
import { IconFileSpreadsheet, IconPrinter } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { TimeCharts } from '../charts';
import { formatSpan, formatStep } from '../format';
import { download } from '../studies/download';
import { narrowedWords } from './BandShare';
import { hasStarterFleet, STARTER_FLEET } from './dispatch-draft';
import { stackChart } from './fleet-charts';
import {
  daysOf,
  figuresOf,
  generatorColumns,
  generatorRow,
  INEXACT,
  type SolvedDispatch,
  stepName,
} from './readiness';
import classes from './sheet.module.css';
import { SheetInputs } from './SheetInputs';
import { SheetTable, StepTables } from './SheetTables';

export function SheetPanel({ solved }: { solved: SolvedDispatch }): ReactNode {
  const {
    result,
    study: { bandShare = 1 },
  } = solved;
  const { ready, ranges } = figuresOf(solved);
  const csv = (): void =>
    download(`Day-ahead sheet ${stepName(result, 0).slice(0, 10)}`, 'csv', resultCsv(result));
  return (
    <Card>
      <Group gap="xs" mb="md">
        <Button variant="default" leftSection={<IconPrinter size={16} />} onClick={() => print()}>
          Print
        </Button>
        <Button variant="default" leftSection={<IconFileSpreadsheet size={16} />} onClick={csv}>
          Sheet as CSV
        </Button>
      </Group>
      {/* Loose pages of two days' sheets look alike. */}
      <style>{`@page { @bottom-left { content: 'Day-ahead sheet, ${daysOf(result)}'; font: 8pt sans-serif; } }`}</style>
      <article data-sheet aria-label="Day-ahead sheet" className={classes.sheet}>
        <header>
          <h2>Day-ahead sheet, {daysOf(result)}</h2>
          <p>
            {formatSpan(result, 0, result.schedule.demand.length)}, {result.timeZone}, in steps of{' '}
            {formatStep(result.stepMinutes)}. {result.hull.exact && 'The bands are exact.'}
          </p>
        </header>
        {!result.hull.exact && <p className={classes.caution}>{INEXACT}</p>}
        {hasStarterFleet(solved.study) && <p className={classes.caution}>{STARTER_FLEET}</p>}
        {bandShare < 1 && <p className={classes.caution}>{narrowedWords(bandShare)}</p>}
        {result.warnings.map((warning, index) => (
          <p key={index}>{warning}</p>
        ))}
        <dl>
          {[...ready, ...ranges].map(({ label, value, unit }) => (
            <div key={label}>
              <dt>{label}</dt>
              <dd>
                {value} {unit}
              </dd>
            </div>
          ))}
        </dl>
        {result.widestBand && <p>{result.widestBand.cause}</p>}
        <TimeCharts grid={result} charts={[stackChart(result)]} />
        <SheetTable
          title="To hold ready"
          columns={generatorColumns(result.unit)}
          rows={result.hull.generators.map((_, index) => generatorRow(solved, index))}
        />
        <SheetInputs solved={solved} />
        <StepTables solved={solved} />
      </article>
    </Card>
  );
}

import type { HullEdge } from '@gridhull/contracts';
import { Alert, Badge, Group, Stack, Tabs, Text } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { memo, type ReactNode, useState } from 'react';
import { largest } from '../format';
import { Warnings } from '../states';
import { ResultTable } from '../studies/ResultTable';
import { NarrowedNote } from './BandShare';
import { BandsPanel } from './BandsPanel';
import { BatterySizes } from './BatterySizes';
import { BatteryVariants } from './BatteryVariants';
import { DayHeading } from './DayHeading';
import { type Amend, hasStarterFleet, STARTER_FLEET } from './dispatch-draft';
import { ExperimentFields } from './ExperimentFields';
import { INEXACT, type SolvedDispatch, widths } from './readiness';
import { ReadyPanel } from './ReadyPanel';
import { SampledBands } from './SampledBands';
import { SheetPanel } from './SheetPanel';

function Exactness({ result: { hull, warnings } }: Pick<SolvedDispatch, 'result'>): ReactNode {
  if (!hull.exact) {
    return (
      <Alert color="orange" role="note" title={INEXACT} icon={<IconAlertTriangle />}>
        {warnings.map((warning, index) => (
          <Text key={index} size="sm">
            {warning}
          </Text>
        ))}
      </Alert>
    );
  }
  return (
    <>
      <Warnings warnings={warnings} />
      <Group gap="xs">
        <Badge variant="light" tt="none">
          Exact bands
        </Badge>
        <Text size="xs" c="dimmed">
          {largest(widths(hull.demand)) > 0
            ? 'They hold the optimal plan of every forecast inside the band.'
            : 'They have no width: give the load or the PV a band.'}
        </Text>
      </Group>
    </>
  );
}

export const DispatchView = memo(function DispatchView({
  solved,
  amend,
}: {
  solved: SolvedDispatch;
  amend?: Amend;
}): ReactNode {
  const [tab, setTab] = useState<string | null>('ready');
  const {
    result,
    study: { bandShare = 1 },
  } = solved;
  const { variants, sampling, batterySizes } = result;
  const [picked, pick] = useState<{ edge?: HullEdge }>();
  const explain = (edge?: HullEdge): void => {
    pick({ edge });
    setTab('bands');
  };
  const experiments = (amend ?? variants ?? sampling ?? batterySizes) && (
    <>
      {amend && <ExperimentFields />}
      {variants && <BatteryVariants solved={solved} variants={variants} />}
      {sampling && <SampledBands solved={solved} sampling={sampling} />}
      {batterySizes && <BatterySizes result={result} sizes={batterySizes} />}
    </>
  );
  const panels = [
    { value: 'ready', label: 'Hold ready', content: <ReadyPanel solved={solved} explain={explain} /> },
    {
      value: 'bands',
      label: 'Bands',
      content: (
        <>
          <BandsPanel solved={solved} edge={picked ? picked.edge : result.explanation} explain={explain} />
          <ResultTable title="Schedule and bands" result={result} />
        </>
      ),
    },
    { value: 'experiments', label: 'Experiments', content: experiments },
    { value: 'sheet', label: 'Sheet', content: <SheetPanel solved={solved} /> },
  ].filter(({ content }) => content);
  return (
    <>
      <DayHeading result={result} canMove={amend !== undefined} />
      {hasStarterFleet(solved.study) && (
        <Alert role="status" color="yellow" py="xs">
          {STARTER_FLEET} {amend && 'Enter yours under Edit fleet.'}
        </Alert>
      )}
      <Exactness result={result} />
      {bandShare < 1 && <NarrowedNote share={bandShare} amend={amend} />}
      <Tabs value={tab} onChange={setTab}>
        <Tabs.List mb="md">
          {panels.map(({ value, label }) => (
            <Tabs.Tab key={value} value={value} px={{ base: 'xs', sm: 'md' }}>
              {label}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        {panels.map(({ value, content }) => (
          <Tabs.Panel key={value} value={value}>
            {value === tab && <Stack>{content}</Stack>}
          </Tabs.Panel>
        ))}
      </Tabs>
    </>
  );
});

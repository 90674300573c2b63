import { type DispatchTableStudy, POWER_UNITS } from '@gridhull/contracts';
import { DISPATCH_TABLE } from '@gridhull/data';
import { Switch, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import {
  FieldGrid,
  FormSection,
  ListEntry,
  NumberField,
  SelectField,
  TextField,
  unusedName,
  useFault,
} from '../forms';
import { DraftPage } from '../studies/DraftPage';
import { dispatchTableDrafts } from '../studies/drafts';
import { useStudyRun } from '../studies/useStudyRun';
import { Workbench } from '../studies/Workbench';
import { AddButton } from '../tariffs/AddButton';
import { DispatchTableView } from './DispatchTableView';

const SOURCE = { store: dispatchTableDrafts, first: DISPATCH_TABLE };

function Inputs({ draft }: { draft: DispatchTableStudy }): ReactNode {
  const { generators, unit, currency, demand } = draft;
  const amend = (change: Partial<DispatchTableStudy>): void =>
    dispatchTableDrafts.edit({ ...draft, ...change });
  const total = (end: 'min' | 'max'): number => generators.reduce((sum, each) => sum + (each[end] ?? 0), 0);
  const add = (): void =>
    amend({
      generators: [
        ...generators,
        {
          fuelCost: '50*v + 0.1*v^2',
          max: 100,
          ...generators.at(-1),
          name: unusedName('Generator', generators),
        },
      ],
    });
  return (
    <>
      <FormSection title="Table">
        <FieldGrid>
          <SelectField path="unit" label="Power unit" data={[...POWER_UNITS]} />
          <TextField path="currency" label="Currency" />
        </FieldGrid>
        <NumberField
          path="maxError"
          label="Allowed error"
          unit={unit}
          description="In any generator's output. A smaller one gives more rows."
        />
        <Switch
          {...useFault('demand', 'Only a range of demand')}
          label="Only a range of demand"
          checked={demand !== undefined}
          onChange={(event) =>
            amend({
              demand: event.currentTarget.checked ? { from: total('min'), to: total('max') } : undefined,
            })
          }
        />
        {demand && (
          <FieldGrid>
            <NumberField path="demand.from" label="Demand from" unit={unit} />
            <NumberField path="demand.to" label="Demand to" unit={unit} />
          </FieldGrid>
        )}
      </FormSection>
      <FormSection title="Generators">
        <Text size="xs" c="dimmed">
          A fuel curve is the cost an hour at the output v, and must be convex: 40*v + 0.002*v^3, or
          900*exp(v/150). The first fleet here is made up.
        </Text>
        {generators.map((_, index) => (
          <ListEntry
            key={index}
            title={`Generator ${index + 1}`}
            onRemove={() => amend({ generators: generators.toSpliced(index, 1) })}
          >
            <TextField path={`generators.${index}.name`} label="Name" />
            <TextField
              path={`generators.${index}.fuelCost`}
              label={currency ? `Fuel curve (${currency}/h)` : 'Fuel curve'}
              spellCheck={false}
              autoCapitalize="none"
            />
            <FieldGrid>
              <NumberField
                path={`generators.${index}.min`}
                label="Least output"
                unit={unit}
                placeholder="0"
              />
              <NumberField path={`generators.${index}.max`} label="Most output" unit={unit} />
            </FieldGrid>
          </ListEntry>
        ))}
        <AddButton onClick={add}>Add a generator</AddButton>
      </FormSection>
    </>
  );
}

function DispatchTable({ draft }: { draft: DispatchTableStudy }): ReactNode {
  const run = useStudyRun(draft);
  return (
    <Workbench
      kind="dispatch-table"
      store={dispatchTableDrafts}
      draft={draft}
      study={draft}
      run={run}
      inputs={<Inputs draft={draft} />}
    >
      {run.solved && <DispatchTableView result={run.solved.result} />}
    </Workbench>
  );
}

export default function DispatchTablePage(): ReactNode {
  return (
    <DraftPage kind="dispatch-table" source={SOURCE}>
      {(draft) => <DispatchTable draft={draft} />}
    </DraftPage>
  );
}

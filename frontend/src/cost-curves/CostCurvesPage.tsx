import type { CostCurveStudy, Variation } from '@gridhull/contracts';
import { Input, SegmentedControl, Select, Text } from '@mantine/core';
import { type ReactNode, useMemo } from 'react';
import { FieldGrid, FormSection, NumberField, useFault, useValue } from '../forms';
import { HOME_SOURCE, scheduleStudy } from '../home/home-draft';
import { HomeInputs } from '../home/HomeInputs';
import { DraftPage } from '../studies/DraftPage';
import { type HomeDraft, homeDrafts } from '../studies/drafts';
import { useStudyRun } from '../studies/useStudyRun';
import { Workbench } from '../studies/Workbench';
import { QuestionsSection } from './QuestionsSection';
import { CostCurveView } from './CostCurveView';
import { describeParameter, priceVariation, slopeVariation, variationsFor } from './parameters';

type Tariff = HomeDraft['tariff'];

function VariationFields({
  path,
  variation,
  tariff,
}: {
  path: string;
  variation: Variation;
  tariff: Tariff;
}): ReactNode {
  const [, set] = useValue<Variation>(path);
  const { symbol } = describeParameter(variation);
  const periods = [...new Set(tariff.periods?.map(({ name }) => name).filter(Boolean))];
  return (
    <>
      {variation.parameter === 'price' && (
        <Select
          label="Period whose price λ varies"
          data={periods}
          value={variation.period}
          allowDeselect={false}
          onChange={(name) => set(priceVariation(tariff, name ?? undefined))}
        />
      )}
      <FieldGrid>
        <NumberField path={`${path}.from`} label={`${symbol} from`} />
        <NumberField path={`${path}.to`} label={`${symbol} to`} />
      </FieldGrid>
    </>
  );
}

function VarySection({ study: { vary, tariff } }: { study: CostCurveStudy & { tariff: Tariff } }): ReactNode {
  const [, setVary] = useValue<Variation[]>('vary');
  const { id, error } = useFault('vary', 'Vary');
  const current = (name: Variation['parameter']): Variation | undefined =>
    vary.find(({ parameter }) => parameter === name);
  const slope = current('levelSlope') ?? slopeVariation(tariff);
  const price = current('price') ?? priceVariation(tariff);
  const choices: Record<string, (Variation | undefined)[]> = {
    levelSlope: [slope],
    price: [price],
    both: [slope, price],
  };
  return (
    <FormSection title="Vary">
      <SegmentedControl
        aria-label="Parameters to vary"
        data={[
          { value: 'levelSlope', label: 'k' },
          { value: 'price', label: 'A price', disabled: !price },
          { value: 'both', label: 'Both (map)', disabled: !price },
        ]}
        value={vary.length === 2 ? 'both' : vary[0].parameter}
        onChange={(choice) => setVary(choices[choice].filter((variation) => variation !== undefined))}
      />
      {!price && (
        <Text size="xs" c="dimmed">
          Add a period to the tariff to vary its price.
        </Text>
      )}
      {vary.map((variation, index) => (
        <VariationFields
          key={variation.parameter}
          path={`vary.${index}`}
          variation={variation}
          tariff={tariff}
        />
      ))}
      {error && (
        <Input.Error id={id} tabIndex={-1}>
          {error}
        </Input.Error>
      )}
    </FormSection>
  );
}

function CostCurves({ draft }: { draft: HomeDraft }): ReactNode {
  const study = useMemo(() => {
    const { tariff, breakEven, peakLimit } = draft;
    const vary = variationsFor(tariff, draft.vary);
    return {
      ...scheduleStudy(draft),
      kind: 'cost-curve' as const,
      vary,
      ...(vary.length === 1 && { breakEven, peakLimit }),
    };
  }, [draft]);
  const run = useStudyRun(study);
  return (
    <Workbench
      store={homeDrafts}
      draft={{ ...draft, vary: study.vary }}
      study={study}
      run={run}
      inputs={
        <>
          <VarySection study={study} />
          {study.vary.length === 1 && <QuestionsSection />}
          <HomeInputs />
        </>
      }
    >
      {run.solved && <CostCurveView {...run.solved} />}
    </Workbench>
  );
}

export default function CostCurvesPage(): ReactNode {
  return (
    <DraftPage kind="cost-curve" source={HOME_SOURCE}>
      {(draft) => <CostCurves draft={draft} />}
    </DraftPage>
  );
}

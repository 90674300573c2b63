import {
  type CostCurveStudy,
  NO_BATTERY,
  type TariffComparisonStudy,
  type TariffInput,
} from '@gridhull/contracts';
import { Badge, Button, Divider, Group, Stack, Text } from '@mantine/core';
import { IconArrowRight } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { homeDrafts } from '../studies/drafts';
import { STUDY_KINDS } from '../studies/kinds';
import type { SolvedOf } from '../studies/useStudyRun';

/** The same question for the cost curves, with tariffs named by their places. */
export type ExactCurve = Pick<CostCurveStudy, 'vary' | 'investment'> & { tariff: number; rival?: number };

interface SampledAnswerProps extends SolvedOf<TariffComparisonStudy> {
  headline: string;
  detail: string;
  /** How it was found, and what it takes for granted. */
  method: string;
  curve?: ExactCurve;
  onDrop: () => void;
  children: ReactNode;
}

/** An answer from solved samples, with the way to the exact curve where the tariff has one. */
export function SampledAnswer({ study, result, curve, ...props }: SampledAnswerProps): ReactNode {
  const navigate = useNavigate();
  const open = ({ tariff, rival, ...question }: ExactCurve): void => {
    const {
      kind,
      tariffs,
      planning,
      includePlans,
      breakEven,
      bestSize,
      battery = NO_BATTERY,
      ...site
    } = study;
    const named = (index: number): TariffInput => ({
      ...(tariffs[index] as TariffInput),
      name: result.tariffs[index].name,
    });
    homeDrafts.replace({
      ...site,
      ...question,
      battery,
      tariff: named(tariff),
      ...(rival !== undefined && { breakEven: named(rival) }),
    });
    void navigate(STUDY_KINDS['cost-curve'].path);
  };
  return (
    <Stack gap={6} mt="md">
      <Divider mb={6} />
      <div role="status">
        <Group gap="0 8px">
          <Text fz={18} fw={650}>
            {props.headline}
          </Text>
          <Badge variant="default">Sampled</Badge>
        </Group>
        <Text size="sm">{props.detail}</Text>
      </div>
      {props.children}
      <Text size="xs" c="dimmed">
        {props.method}
      </Text>
      <Group gap="xs">
        {curve && (
          <Button
            size="xs"
            variant="default"
            rightSection={<IconArrowRight size={14} />}
            onClick={() => open(curve)}
          >
            Open the exact curve
          </Button>
        )}
        <Button size="xs" variant="subtle" onClick={props.onDrop}>
          Remove this answer
        </Button>
      </Group>
    </Stack>
  );
}

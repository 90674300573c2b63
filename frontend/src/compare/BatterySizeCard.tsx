import type { TariffComparisonStudy, TariffInput } from '@gridhull/contracts';
import { Button, Card, Group, Select, Text, Title } from '@mantine/core';
import { IconArrowRight } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { capacityVariation, USUAL_INVESTMENT } from '../cost-curves/parameters';
import { homeDrafts } from '../studies/drafts';
import { STUDY_KINDS } from '../studies/kinds';
import type { SolvedOf } from '../studies/useStudyRun';
import { byRank } from './verdict';

/** Takes the home and one tariff to the cost curve over capacity. */
export function BatterySizeCard({ study, result }: SolvedOf<TariffComparisonStudy>): ReactNode {
  const navigate = useNavigate();
  const order = byRank(result.tariffs);
  const [picked, setPicked] = useState<number>();
  const { kind, tariffs, planning, includePlans, battery, ...site } = study;
  const chosen = picked ?? order[0];
  const canSize = battery && result.hasBattery;
  const open = (): void => {
    if (!battery) return;
    homeDrafts.replace({
      ...site,
      battery,
      tariff: { ...(tariffs[chosen] as TariffInput), name: result.tariffs[chosen].name },
      vary: [capacityVariation(battery)],
      investment: homeDrafts.read().draft?.investment ?? USUAL_INVESTMENT,
    });
    void navigate(STUDY_KINDS['cost-curve'].path);
  };
  return (
    <Card component="section" aria-label="Battery size">
      <Title order={2} size="h3">
        Battery size
      </Title>
      <Text size="xs" c="dimmed" my={4}>
        Which capacity gains most over its life, and when is it paid back?
        {!canSize && ' Add a battery to the inputs first, for its power and losses.'}
      </Text>
      <Group align="flex-end" gap="xs">
        <Select
          label="Under the tariff"
          flex="1 1 200px"
          allowDeselect={false}
          data={order.map((index) => ({ value: String(index), label: result.tariffs[index].name }))}
          value={String(chosen)}
          onChange={(value) => setPicked(Number(value))}
        />
        <Button disabled={!canSize} rightSection={<IconArrowRight size={16} />} onClick={open}>
          Find the best size
        </Button>
      </Group>
    </Card>
  );
}

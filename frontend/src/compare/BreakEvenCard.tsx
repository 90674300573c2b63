import { NO_BATTERY, type TariffComparisonStudy, type TariffInput } from '@gridhull/contracts';
import { Button, Card, Group, Select, Text, Title } from '@mantine/core';
import { IconArrowRight } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { priceVariation, slopeVariation } from '../cost-curves/parameters';
import { homeDrafts } from '../studies/drafts';
import { STUDY_KINDS } from '../studies/kinds';
import type { SolvedOf } from '../studies/useStudyRun';
import { byRank } from './verdict';

/** Takes a tariff and a rival to the cost curves, with the same home and window. */
export function BreakEvenCard({ study, result }: SolvedOf<TariffComparisonStudy>): ReactNode {
  const navigate = useNavigate();
  const [picked, setPicked] = useState<{ varied?: number; rival?: number }>({});
  const { kind, tariffs, planning, includePlans, battery = NO_BATTERY, ...site } = study;
  const named = (index: number): TariffInput => ({
    ...(tariffs[index] as TariffInput),
    name: result.tariffs[index].name,
  });
  const order = byRank(result.tariffs);
  const varied = picked.varied ?? order.find((index) => priceVariation(named(index))) ?? order[0];
  const rivals = order.filter((index) => index !== varied);
  const rival = rivals.find((index) => index === picked.rival) ?? rivals[0];
  const options = (indices: number[]): { value: string; label: string }[] =>
    indices.map((index) => ({ value: String(index), label: result.tariffs[index].name }));
  const open = (): void => {
    const tariff = named(varied);
    homeDrafts.replace({
      ...site,
      battery,
      tariff,
      breakEven: named(rival),
      vary: [priceVariation(tariff) ?? slopeVariation(tariff)],
    });
    void navigate(STUDY_KINDS['cost-curve'].path);
  };
  return (
    <Card component="section" aria-label="Break-even">
      <Title order={2} size="h3">
        Break-even
      </Title>
      <Text size="xs" c="dimmed" my={4}>
        At which peak price or k would one tariff cost the same as another?
      </Text>
      <Group align="flex-end" gap="xs">
        <Select
          label="Tariff to vary"
          flex="1 1 200px"
          allowDeselect={false}
          data={options(order)}
          value={String(varied)}
          onChange={(value) => setPicked({ ...picked, varied: Number(value) })}
        />
        <Select
          label="Rival"
          flex="1 1 200px"
          allowDeselect={false}
          data={options(rivals)}
          value={String(rival)}
          onChange={(value) => setPicked({ ...picked, rival: Number(value) })}
        />
        <Button rightSection={<IconArrowRight size={16} />} onClick={open}>
          Find the break-even
        </Button>
      </Group>
    </Card>
  );
}

import { Alert, Button, Text } from '@mantine/core';
import { IconArrowRight } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { scheduleStudy } from '../home/home-draft';
import { comparisonDrafts, type HomeDraft } from '../studies/drafts';
import { STUDY_KINDS } from '../studies/kinds';

/** The way on for a tariff whose charges no curve can hold. */
export function NoFormulas({ draft }: { draft: HomeDraft }): ReactNode {
  const navigate = useNavigate();
  const compare = (): void => {
    const { kind, tariff, ...home } = scheduleStudy(draft);
    comparisonDrafts.replace({ ...home, tariffs: draft.breakEven ? [tariff, draft.breakEven] : [tariff] });
    void navigate(STUDY_KINDS['tariff-comparison'].path);
  };
  return (
    <Alert color="yellow" title="This tariff has no exact cost curve">
      <Text size="sm">
        The formulas hold prices per kWh, k and wear, but no tiers, demand charges, net metering or feed-in,
        nor a minimum charge against a rival. Remove those from the tariff, or find its break-even and best
        battery size from solved samples.
      </Text>
      <Button mt="xs" size="xs" rightSection={<IconArrowRight size={14} />} onClick={compare}>
        Go on in Compare tariffs
      </Button>
    </Alert>
  );
}

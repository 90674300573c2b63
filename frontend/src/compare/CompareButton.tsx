import type { StoredTariff } from '@gridhull/contracts';
import { Button } from '@mantine/core';
import { IconScale } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { comparisonDrafts } from '../studies/drafts';
import { STUDY_KINDS } from '../studies/kinds';
import { comparable } from './comparison-draft';
import { NO_QUESTIONS } from './questions';

/** Opens the comparison with the stored tariffs. One that has no draft yet starts from them by itself. */
export function CompareButton({ stored }: { stored: StoredTariff[] }): ReactNode {
  const navigate = useNavigate();
  const tariffs = comparable(stored);
  if (tariffs.length < 2) return null;
  const open = (): void => {
    const { draft } = comparisonDrafts.read();
    if (draft) comparisonDrafts.replace({ ...draft, ...NO_QUESTIONS, tariffs });
    void navigate(STUDY_KINDS['tariff-comparison'].path);
  };
  return (
    <Button variant="default" leftSection={<IconScale size={18} />} onClick={open}>
      Compare {tariffs.length < stored.length ? `${tariffs.length} of them` : 'them'}
    </Button>
  );
}

import type { StoredTariff, TariffInput } from '@gridhull/contracts';
import { Button, Menu, Stack } from '@mantine/core';
import { IconCopy, IconPlus, IconReceipt2 } from '@tabler/icons-react';
import { type ReactNode } from 'react';
import { Link, useSearchParams } from 'react-router';
import { useTariffs } from '../api';
import { CompareButton } from '../compare/CompareButton';
import { formatCount, formatNumber, formatRange, per } from '../format';
import { unusedName } from '../forms';
import { ItemCard } from '../saved/ItemCard';
import { Page } from '../shell/Page';
import { LoadExamplesButton } from '../start/LoadExamplesButton';
import { EmptyState, Loaded } from '../states';
import { ImportNotes } from './ImportNotes';
import { RateUpload } from './RateUpload';
import { STARTER_TARIFF, usualCurrency } from './starter-tariff';
import { tariffDrafts } from './tariff-drafts';
import { TariffForm } from './TariffForm';

function describe(tariff: TariffInput): string {
  const { price, periods = [], levelSlope, currency } = tariff;
  const range = (base: number): string => {
    const prices = [base, ...periods.map((period) => period.price)];
    return `${formatRange(Math.min(...prices), Math.max(...prices))} ${per(currency, 'kWh')}`;
  };
  const facts = [
    typeof price === 'number' ? range(price) : 'A price for each step',
    periods.length > 0 && formatCount(new Set(periods.map(({ name }) => name)).size, 'period'),
    [tariff, ...periods].some(({ tiers }) => tiers?.length) && 'tiers',
    (Boolean(tariff.demandCharge) || tariff.demandPeriods?.length) && 'demand charge',
    tariff.fixedCharge && 'fixed charge',
    tariff.minimumCharge && 'minimum charge',
    tariff.netMetering && 'net metering',
    typeof tariff.exportPrice === 'number' && tariff.exportPrice > 0 && 'paid export',
    tariff.feedIn && 'feed-in',
    levelSlope && `k = ${formatNumber(levelSlope)}`,
  ];
  return facts.filter(Boolean).join(' · ');
}

function TariffList({ tariffs }: { tariffs: StoredTariff[] }): ReactNode {
  const add = (
    <Button component={Link} to="?new" leftSection={<IconPlus size={18} />}>
      New tariff
    </Button>
  );
  return (
    <Page
      title="Tariffs"
      description="Prices by time of day, weekday and month, or from a price forecast."
      actions={
        tariffs.length > 0 && (
          <>
            <CompareButton stored={tariffs} />
            {add}
          </>
        )
      }
    >
      <RateUpload />
      {tariffs.length === 0 && (
        <EmptyState
          icon={IconReceipt2}
          title="No tariffs yet"
          description="Enter a tariff once, and pick it in any study of a home."
        >
          {add}
          <LoadExamplesButton variant="default" />
        </EmptyState>
      )}
      <Stack gap="xs">
        {tariffs.map((stored) => (
          <ItemCard
            key={stored.id}
            collection="tariffs"
            item={stored}
            icon={IconReceipt2}
            details={`${describe(stored.tariff)}${tariffDrafts(stored.id).read().draft ? ' · has edits that are not saved' : ''}`}
            actions={
              <Button component={Link} to={`?edit=${stored.id}`} size="xs" variant="light">
                Edit
              </Button>
            }
            menu={
              <Menu.Item component={Link} to={`?new=${stored.id}`} leftSection={<IconCopy size={16} />}>
                Make a copy
              </Menu.Item>
            }
          >
            <ImportNotes warnings={stored.warnings} />
          </ItemCard>
        ))}
      </Stack>
    </Page>
  );
}

/** `?edit=ID` edits a tariff, `?new` starts one, and `?new=ID` starts one from a copy. */
export default function TariffsPage(): ReactNode {
  const [search] = useSearchParams();
  const show = (tariffs: StoredTariff[]): ReactNode => {
    const [edited, copied] = ['edit', 'new'].map((key) => tariffs.find(({ id }) => id === search.get(key)));
    if (edited)
      return (
        <TariffForm
          key={edited.id}
          id={edited.id}
          warnings={edited.warnings}
          draftKey={edited.id}
          initial={{ name: edited.name, tariff: edited.tariff }}
        />
      );
    if (!search.has('new')) return <TariffList tariffs={tariffs} />;
    const name = copied ? `${copied.name} (copy)` : unusedName('Tariff', tariffs);
    const draftKey = `new.${copied?.id ?? ''}`;
    return (
      <TariffForm
        key={draftKey}
        draftKey={draftKey}
        initial={{ name, tariff: copied?.tariff ?? { ...STARTER_TARIFF, currency: usualCurrency(tariffs) } }}
      />
    );
  };
  return <Loaded query={useTariffs()}>{show}</Loaded>;
}

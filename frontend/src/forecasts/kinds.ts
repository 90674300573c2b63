import type { ForecastKind } from '@gridhull/contracts';
import { type Icon, IconCoin, IconPlug, IconSun } from '@tabler/icons-react';
import { COLORS } from '../charts';

export const KINDS: Record<ForecastKind, { title: string; quantity: string; color: string; icon: Icon }> = {
  load: { title: 'Load', quantity: 'Power', color: COLORS.load, icon: IconPlug },
  pv: { title: 'PV', quantity: 'Power', color: COLORS.pv, icon: IconSun },
  price: { title: 'Price', quantity: 'Price', color: COLORS.price, icon: IconCoin },
};

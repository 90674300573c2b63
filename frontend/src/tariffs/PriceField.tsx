import type { Series } from '@gridhull/contracts';
import { memo, type ReactNode } from 'react';
import { SeriesField, useValue } from '../forms';
import { AddButton } from './AddButton';

/** A constant, or spot prices from a stored forecast, with a factor and a fee. */
export const PriceField = memo(function PriceField(props: {
  path: string;
  label: string;
  unit: string;
}): ReactNode {
  const [price, setPrice] = useValue<Series>(props.path);
  return (
    <>
      <SeriesField {...props} kind="price" />
      {typeof price === 'object' && 'forecast' in price && Object.keys(price).length === 1 && (
        <AddButton onClick={() => setPrice({ ...price, scale: 1, add: 0 })}>Add a factor and a fee</AddButton>
      )}
    </>
  );
});

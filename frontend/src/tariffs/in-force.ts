import {
  Refusal,
  type StudyWindow,
  type TariffInput,
  tariffSchema,
  validate,
  windowSchema,
} from '@gridhull/contracts';
import { gridOf } from '@gridhull/series';
import { periodsInForce } from '@gridhull/tariffs';

/** The tariff with only those periods that set a price in the window. While either is not valid, it keeps them all. */
export function inForce(tariff: TariffInput, window: StudyWindow): TariffInput {
  try {
    const calendar = validate(tariffSchema, { price: 0, periods: tariff.periods, holidays: tariff.holidays });
    return { ...tariff, periods: periodsInForce(calendar, gridOf(validate(windowSchema, window))) };
  } catch (error) {
    if (error instanceof Refusal) return tariff;
    throw error;
  }
}

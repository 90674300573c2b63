import { LIMITS, type PowerUnit, Refusal, STORE_LIMITS } from '@gridhull/contracts';
import { decodeText, refuseMisplaced } from '@gridhull/series';
import { convertFleet } from './convert';
import type { FleetReading } from './lines';
import { isMatpower, readMatpower } from './matpower';
import { readFleetCsv } from './read-csv';

function readText(text: string, unit: PowerUnit): FleetReading {
  if (!isMatpower(text)) return readFleetCsv(text, unit);
  const { generators, warnings } = readMatpower(text);
  return { generators: convertFleet(generators, 'MW', unit), warnings };
}

/** A fleet CSV or a MATPOWER case, in `unit`. */
export async function readFleet(bytes: Uint8Array, unit: PowerUnit): Promise<FleetReading> {
  if (bytes.length > STORE_LIMITS.megabytes * 2 ** 20)
    throw new Refusal({
      message: `the file is larger than ${STORE_LIMITS.megabytes} MB; keep only the generators`,
    });
  refuseMisplaced(bytes, 'fleet');
  if (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3)
    throw new Refusal({ message: 'this is a workbook or an archive; save the fleet as CSV' });
  const reading = readText(decodeText(bytes).text, unit);
  const count = reading.generators.length;
  if (count === 0) throw new Refusal({ message: 'the file has no generator in service; add at least one' });
  if (count > LIMITS.generators)
    throw new Refusal({
      message: `the file has ${count} generators; merge or remove some, down to ${LIMITS.generators}`,
    });
  return Promise.resolve(reading);
}

// The program of a thread that `gridhull run` gives a portfolio's parts to.
import { openPortfolio, type Portfolio, type PortfolioPart } from '@gridhull/studies/portable';
import { Piscina } from 'piscina';
import { withDisk } from '../../../libs/studies/src/disk';

const { study, folder } = Piscina.workerData as { study: unknown; folder: string };
let portfolio: Promise<Portfolio> | undefined;

export async function runPart(position: number): Promise<PortfolioPart> {
  portfolio ??= openPortfolio(study, withDisk({ folder }));
  return (await portfolio).runPart(position);
}

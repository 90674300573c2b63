// The program of a thread that `gridhull run` gives a portfolio's parts to.
import { openPortfolio, type Portfolio, type PortfolioPart } from '@gridhull/studies';
import { Piscina } from 'piscina';

const { study, folder } = Piscina.workerData as { study: unknown; folder: string };
let portfolio: Promise<Portfolio> | undefined;

export async function runPart(position: number): Promise<PortfolioPart> {
  portfolio ??= openPortfolio(study, { folder });
  return (await portfolio).runPart(position);
}

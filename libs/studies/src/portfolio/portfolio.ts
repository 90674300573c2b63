import { type PortfolioResult, Refusal, type ValidStudy, validateStudy } from '@gridhull/contracts';
import { appraise } from '@gridhull/home';
import { counted, gridOf, type TimeGrid, timingOf } from '@gridhull/series';
import { type Charges, chargesOf } from '@gridhull/tariffs';
import { Inputs } from '../inputs';
import { resolveSite, underTariff } from '../kinds/home';
import { commonCurrency, tariffName } from '../kinds/tariff-comparison';
import type { Sources } from '../sources';
import { type ResolvedTariff, resolveTariff } from '../tariff';
import { listHomes, type PortfolioHome } from './homes';
import { addPart, emptyPart, HOMES_PER_PART, type PortfolioPart, shapeOf, tariffFigures } from './parts';

/** A portfolio with its tariffs resolved. Its homes are read one at a time, so memory does not grow with them. */
export class Portfolio {
  private constructor(
    private readonly study: ValidStudy<'portfolio'>,
    private readonly inputs: Inputs,
    private readonly grid: TimeGrid,
    private readonly tariffs: (ResolvedTariff & { charges: Charges })[],
    private readonly homes: PortfolioHome[],
  ) {}

  static async resolve(study: ValidStudy<'portfolio'>, inputs: Inputs): Promise<Portfolio> {
    if (study.present >= study.tariffs.length) {
      throw new Refusal({
        field: 'present',
        message: `must be below ${study.tariffs.length}, as it counts the tariffs from 0`,
      });
    }
    const grid = gridOf(study.window);
    const tariffs: Portfolio['tariffs'] = [];
    for (const [index, given] of study.tariffs.entries()) {
      const resolved = await resolveTariff(`tariffs.${index}`, given, grid, inputs);
      tariffs.push({ ...resolved, charges: chargesOf(resolved.tariff, grid) });
    }
    commonCurrency(tariffs);
    return new Portfolio(study, inputs, grid, tariffs, await listHomes(study.homes, inputs));
  }

  get parts(): number {
    return Math.ceil(this.homes.length / HOMES_PER_PART);
  }

  /** The sum of no homes, to which the parts are added in order with `addPart`. */
  empty(): PortfolioPart {
    return emptyPart(this.tariffs.length, this.grid.steps);
  }

  /** A home that is refused is listed as failed, and adds nothing else. */
  async runPart(index: number): Promise<PortfolioPart> {
    const part = this.empty();
    for (const home of this.homes.slice(index * HOMES_PER_PART, (index + 1) * HOMES_PER_PART)) {
      try {
        await this.addHome(home, part);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        part.failed.push({ name: home.name, message: error.message });
      }
    }
    return part;
  }

  async runAll(): Promise<PortfolioPart> {
    const sum = this.empty();
    for (let index = 0; index < this.parts; index++) {
      addPart(sum, await this.runPart(index));
      this.inputs.progress((index + 1) / this.parts);
    }
    return sum;
  }

  /** The result, from the sum of all parts. Its warnings are those about the homes. */
  summarise(sum: PortfolioPart): PortfolioResult {
    const { homes, failed, warned } = sum;
    if (homes.length === 0) {
      throw new Refusal({
        field: 'homes',
        message: `no home could be run. The first, ${JSON.stringify(failed[0].name)}: ${failed[0].message}`,
      });
    }
    const { planning, present } = this.study;
    const currency = commonCurrency(this.tariffs);
    const tariffs = this.tariffs.map((tariff, index) => ({
      name: tariffName(tariff, index),
      ...tariffFigures(sum, index, present),
    }));
    const warnings = [
      ...(failed.length > 0
        ? [
            `${counted(failed.length, 'home')} could not be run, and ${failed.length === 1 ? 'is' : 'are'} left out of every figure.`,
          ]
        : []),
      ...tariffs
        .filter(({ inexact }) => inexact > 0)
        .map(
          ({ name, inexact }) =>
            `${name}: the plan is not proven the cheapest for ${counted(inexact, 'home')}.`,
        ),
      ...sum.warnings,
      ...(warned > sum.warnings.length
        ? [`The data of ${counted(warned - sum.warnings.length, 'more home')} had warnings.`]
        : []),
    ];
    return {
      kind: 'portfolio',
      ...timingOf(this.grid),
      ...(currency && { currency }),
      planning,
      present,
      tariffs,
      demand: shapeOf(sum.demand),
      homes,
      failed,
      warnings,
    };
  }

  /** As `summarise`, with the warnings about the tariffs too: the same as `runStudy` gives. */
  finish(sum: PortfolioPart): PortfolioResult {
    const result = this.summarise(sum);
    return { ...result, warnings: [...this.inputs.warnings, ...result.warnings] };
  }

  private async addHome(
    { name, load, pv = 0, battery = this.study.battery }: PortfolioHome,
    part: PortfolioPart,
  ): Promise<void> {
    const { planning } = this.study;
    const inputs = this.inputs.apart();
    const site = await resolveSite({ ...this.study, load, pv, battery: battery ?? undefined }, inputs);
    const appraisals = [];
    for (const tariff of this.tariffs) {
      const { problem, feedIn } = underTariff(site, tariff);
      appraisals.push({
        feedIn,
        ...(await appraise({ problem, feedIn, charges: tariff.charges }, planning, [planning])),
      });
    }
    part.homes.push({ name, bills: appraisals.map(({ figures }) => figures.bill) });
    for (let step = 0; step < part.demand.length; step++)
      part.demand[step] += site.home.load[step] - site.home.pv[step];
    appraisals.forEach(({ plan, feedIn }, tariff) => {
      const shape = part.netImports[tariff];
      for (let step = 0; step < shape.length; step++)
        shape[step] += plan.import[step] - plan.export[step] - (feedIn?.pv[step] ?? 0);
      part.inexact[tariff] += Number(!plan.exact);
    });
    if (inputs.warnings.length === 0) return;
    part.warned += 1;
    part.warnings.push(`${name}: ${inputs.warnings.join('; ')}`);
  }
}

/** For running a portfolio part by part, on any number of workers. */
export async function openPortfolio(study: unknown, sources: Sources = {}): Promise<Portfolio> {
  const valid = validateStudy(study);
  if (valid.kind !== 'portfolio') throw new Refusal({ field: 'kind', message: 'must be "portfolio"' });
  return Portfolio.resolve(valid, new Inputs(sources));
}

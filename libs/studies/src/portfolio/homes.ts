import { type Battery, Refusal, type Series, type ValidStudy } from '@gridhull/contracts';
import type { Inputs } from '../inputs';

export interface PortfolioHome {
  name: string;
  load: Series;
  pv?: Series;
  /** `null` for none; the study's by default. */
  battery?: Battery | null;
}

type Homes = ValidStudy<'portfolio'>['homes'];

async function homesOfFiles(
  { files, load, pv }: Extract<Homes, { files: unknown }>,
  inputs: Inputs,
): Promise<PortfolioHome[]> {
  const paths = typeof files === 'string' ? await inputs.filesIn('homes', files) : files;
  // Even a list must be refused as a whole where files cannot be read, and not home by home.
  inputs.requireFiles('homes');
  if (paths.length === 0)
    throw new Refusal({
      field: 'homes.files',
      message: 'holds no CSV, xlsx, JSON or XML file; name the folder that does',
    });
  return paths.map((file) => ({
    name: typeof files === 'string' ? file.slice(files.length + 1) : file,
    load: { ...load, file },
    pv: pv && { ...load, ...pv, file },
  }));
}

async function homesOfColumns(
  { file, pvFile, ...options }: Extract<Homes, { file: unknown }>,
  inputs: Inputs,
): Promise<PortfolioHome[]> {
  const names = await inputs.columnsOf('homes', file, options.sheet);
  const sunny = new Set(pvFile ? await inputs.columnsOf('homes', pvFile, options.sheet) : []);
  const stray = [...sunny].find((name) => !names.includes(name));
  if (stray)
    throw new Refusal({
      field: 'homes.pvFile',
      message: `has a column ${JSON.stringify(stray)}, and the file of loads has none; name each home alike in both`,
    });
  return names.map((column) => ({
    name: column,
    load: { ...options, file, column },
    pv: pvFile && sunny.has(column) ? { ...options, file: pvFile, column } : undefined,
  }));
}

/** The homes as references to their series, none of which is read yet. */
export async function listHomes(homes: Homes, inputs: Inputs): Promise<PortfolioHome[]> {
  if (!Array.isArray(homes))
    return 'files' in homes ? homesOfFiles(homes, inputs) : homesOfColumns(homes, inputs);
  const filed = homes.findIndex(({ load, pv }) =>
    [load, pv].some((series) => typeof series === 'object' && 'file' in series),
  );
  if (filed >= 0) inputs.requireFiles(`homes.${filed}`);
  return homes;
}

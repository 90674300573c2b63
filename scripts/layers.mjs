/** Imports run downward only: a part may import the parts in the rows below its own. */
const LAYERS = [
  ['frontend', 'backend'],
  ['migrations', 'data'],
  ['libs/studies'],
  ['libs/home', 'libs/dispatch'],
  ['libs/parametric'],
  ['libs/sweep', 'libs/highs', 'libs/tariffs'],
  ['libs/series'],
  ['libs/contracts'],
];

const packageOf = (folder) => `@gridhull/${folder.replace('libs/', '')}`;
const FRAMEWORKS = ['@nestjs/*', 'typeorm', 'react', 'react-dom', 'recharts', '@mantine/*'];

/** One eslint block for each part. */
export const layerRules = LAYERS.flatMap((folders, depth) =>
  folders.map((folder) => {
    const notBelow = LAYERS.slice(0, depth + 1).flat();
    const patterns = [
      {
        group: notBelow.map(packageOf),
        message: `${folder} may only import the layers below it (scripts/layers.mjs).`,
      },
      { regex: '^\\.\\./.*\\bsrc(/|$)', message: 'Import another part by its package name.' },
    ];
    if (folder.startsWith('libs/'))
      patterns.push({ group: FRAMEWORKS, message: 'A library knows neither Nest nor React.' });
    return {
      files: [`${folder}/src/**/*.{ts,tsx}`],
      ignores: ['**/*.test.ts'],
      rules: { 'no-restricted-imports': ['error', { patterns }] },
    };
  }),
);

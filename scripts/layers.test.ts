import { spawnSync } from 'node:child_process';

const lint = (file, imported) =>
  spawnSync('npx', ['eslint', '--stdin', '--stdin-filename', file], {
    input: `import '${imported}';\n`,
    encoding: 'utf8',
  }).stdout;

test('the lint rule lets imports run downward only', () => {
  expect(lint('libs/home/src/example.ts', '@gridhull/sweep')).toBe('');
  expect(lint('libs/sweep/src/example.ts', '@gridhull/home')).toMatch(/may only import the layers below it/);
});

import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { preProcessFile } from 'typescript';

const root = join(__dirname, '..');

/** Each circle that a depth-first walk closes, in a map from a file to those that it imports. */
function circlesIn(imports) {
  const [circles, done] = [[], new Set()];
  const visit = (file, path) => {
    if (path.includes(file)) circles.push(path.slice(path.indexOf(file)).join(' → '));
    else if (!done.has(file)) {
      for (const next of imports.get(file)) visit(next, [...path, file]);
      done.add(file);
    }
  };
  for (const file of imports.keys()) visit(file, []);
  return circles;
}

test('a circle is found', () => {
  expect(circlesIn(new Map(Object.entries({ a: ['b', 'c'], b: ['c'], c: ['d'], d: ['b'] })))).toEqual([
    'b → c → d',
  ]);
});

// Between parts, the lint rule of layers.mjs holds.
test('no files import one another in a circle, not even for types', () => {
  const parts = [
    'backend',
    'frontend',
    'data',
    ...readdirSync(join(root, 'libs')).map((name) => join('libs', name)),
  ];
  const files = parts.flatMap((part) =>
    readdirSync(join(root, part, 'src'), { recursive: true })
      .filter((name) => /(?<!\.test)\.tsx?$/.test(name))
      .map((name) => join(part, 'src', name)),
  );
  const importsOf = (file) =>
    preProcessFile(readFileSync(join(root, file), 'utf8'))
      .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
      .map(({ fileName }) => relative(root, join(root, dirname(file), fileName)))
      .flatMap((stem) => [`${stem}.ts`, `${stem}.tsx`, join(stem, 'index.ts'), join(stem, 'index.tsx')])
      .filter((candidate) => files.includes(candidate));
  const imports = new Map(files.map((file) => [file, importsOf(file)]));
  expect([...imports.values()].flat().length).toBeGreaterThan(files.length);
  expect(circlesIn(imports)).toEqual([]);
});

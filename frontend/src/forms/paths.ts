type Branch = Record<string, unknown> | undefined;

/** The value at a path such as `tariff.periods.0.price`. */
export const valueAt = (root: unknown, path: string): unknown =>
  path.split('.').reduce((value, key) => (value as Branch)?.[key], root);

/** A copy of `root` with the value at `path` replaced; `undefined` removes a field. */
export function withValue(root: unknown, path: string, value: unknown): unknown {
  const [key, ...rest] = path.split('.');
  const child = rest.length > 0 ? withValue((root as Branch)?.[key], rest.join('.'), value) : value;
  if (Array.isArray(root)) return root.with(Number(key), child);
  const entries = Object.entries({ ...(root as Branch), [key]: child });
  return Object.fromEntries(entries.filter(([, entry]) => entry !== undefined));
}

/** The longest of `paths` that is `field` or holds it. */
export const nearestPath = (paths: string[], field = ''): string | undefined =>
  paths
    .filter((path) => field === path || field.startsWith(`${path}.`))
    .sort((a, b) => b.length - a.length)[0];

const entriesOf = (json: unknown) => (typeof json === 'object' && json !== null ? Object.entries(json) : []);

/** Every key in a JSON value with the type of what it holds, such as `problems[].line: number`. */
export function keysIn(json: unknown, path = ''): string[] {
  if (typeof json !== 'object' || json === null) return [`${path}: ${json === null ? 'null' : typeof json}`];
  const step = (key: string): string => (Array.isArray(json) ? `${path}[]` : path ? `${path}.${key}` : key);
  return [...new Set(entriesOf(json).flatMap(([key, value]) => keysIn(value, step(key))))];
}

/** Where a patch finds each component of a definition, such as `/Moves/0/Components/1 Damage`. */
export function componentsIn(json: unknown, pointer = ''): string[] {
  return entriesOf(json).flatMap(([key, value]) =>
    key === 'Type' ? [`${pointer} ${value}`] : componentsIn(value, `${pointer}/${key}`),
  );
}

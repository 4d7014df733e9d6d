import { expect, test } from 'vitest';
import { sectionsOf, targetOf } from './manual';

test('a page is cut at its headings, and not at a comment in code', () => {
  const sections = sectionsOf('a.md', '# Top\n\n```sh\n# no\n```\n\n## The `ID`, renamed\n\nText.');
  expect(sections.map(({ title, anchor }) => [title, anchor])).toEqual([
    ['Top', 'top'],
    ['The ID, renamed', 'the-id-renamed'],
  ]);
});

test('links are followed only inside the manual', () => {
  expect(targetOf('cookbook/runs.md', '../patches.md#renaming')).toEqual({ page: 'patches.md', anchor: 'renaming' });
  expect(targetOf('editor.md', '#try')).toEqual({ page: 'editor.md', anchor: 'try' });
  expect(targetOf('editor.md', 'cookbook/').page).toBe('cookbook/README.md');
  expect(targetOf('editor.md', '../examples/juggler')).toBeUndefined();
  expect(targetOf('editor.md', 'https://semver.org')).toBeUndefined();
});

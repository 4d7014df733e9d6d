import { signal, useSignal } from '@preact/signals';
import pages from 'manual';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Dialog } from '../../renderer/ui';
import { ask } from '../dialogs/ask';
import { search } from '../language/names';
import { Row } from '../widgets/controls';
import { type Section, sectionsOf, targetOf } from './manual';
import { markdown } from './markdown';

const FIRST_PAGES = ['first-card.md', 'editor.md', 'cookbook/README.md'];
const MOST_FOUND = 40;

/** It is kept, so that the help opens again where it was left. */
const place = signal({ page: 'first-card.md', anchor: '' });

let parsed: Section[] | undefined;

function allSections(): Section[] {
  const names = new Set([...FIRST_PAGES, ...Object.keys(pages)]);
  parsed ??= [...names].flatMap((page) => sectionsOf(page, pages[page] ?? ''));
  return parsed;
}

const openingOf = (page: string): Section | undefined => allSections().find((each) => each.page === page);

function Page() {
  const box = useRef<HTMLElement>(null);
  const { page, anchor } = place.value;
  const sections = allSections().filter((each) => each.page === page);
  useLayoutEffect(() => {
    const index = Math.max(
      0,
      sections.findIndex((each) => each.anchor === anchor),
    );
    box.current?.children[index]?.scrollIntoView();
  }, [place.value]);
  const follow = (href: string): (() => void) | undefined => {
    const target = targetOf(page, href);
    return target && openingOf(target.page) ? () => (place.value = target) : undefined;
  };
  return (
    <article ref={box} key={page} class="manual">
      {sections.map((section, index) => (
        <section key={index}>{markdown(section.tokens, follow)}</section>
      ))}
    </article>
  );
}

function Help({ close }: { close(): void }) {
  const query = useSignal('');
  const isSearching = query.value.trim() !== '';
  const listed = isSearching
    ? search(allSections(), query.value, ({ title, tokens }) => [title, '', ...tokens.map(({ raw }) => raw)]).slice(
        0,
        MOST_FOUND,
      )
    : allSections().filter((each) => each === openingOf(each.page));
  const isShown = ({ page, anchor }: Section): boolean =>
    page === place.value.page && (!isSearching || anchor === place.value.anchor);
  const show = (section: Section | undefined): void => {
    if (section) place.value = { page: section.page, anchor: section.anchor };
  };
  return (
    <Dialog title="Help" class="help" onClose={close}>
      <nav aria-label="Contents">
        <input
          autofocus
          placeholder="Search, such as “poison”"
          aria-label="Search the manual"
          onInput={(event) => (query.value = event.currentTarget.value)}
          onKeyDown={(event) => event.key === 'Enter' && show(listed[0])}
        />
        <div>
          {listed.map((section, index) => (
            <Row key={index} current={isShown(section)} onClick={() => show(section)}>
              <span class="name">{section.title}</span>
              {isSearching && <span class="aside">{openingOf(section.page)?.title}</span>}
            </Row>
          ))}
          {listed.length === 0 && <p class="empty">Nothing matches.</p>}
        </div>
      </nav>
      <Page />
    </Dialog>
  );
}

export const showHelp = (): Promise<unknown> => ask((done) => <Help close={() => done()} />);

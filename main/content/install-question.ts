import type { Pack } from '../../engine/loading/read/pack';
import type { Question } from '../../engine/messages/content';
import type { Plan } from '../packs/install/installer';
import { type Doubt, holdingsOf, sameIdentity } from '../packs/install/versions';
import { shortList } from './install-notice';

function describe(pack: Pack): string {
  const { name, source } = pack;
  const { Version, Author } = pack.manifest;
  const title = [name, Version, Author && `by ${Author}`].filter(Boolean).join(' ');
  return `${title} (${source.name}), with ${shortList(holdingsOf(pack), 3) || 'nothing in it'}`;
}

const WARNINGS: Record<Doubt, string> = {
  unrelated: 'These may be two different mods.',
  editable: 'The installed one is a folder, so it may hold work of your own.',
  older: 'The installed one is the newer version.',
};

/** What to ask before a plan is carried out, if anything. `losses` is what it would take from the saved run. */
export function installQuestion({ fresh, old, doubts }: Plan, losses: string | undefined): Question | undefined {
  if (doubts.length === 0 && !losses) return undefined;
  const warnings = [...doubts.map((doubt) => WARNINGS[doubt]), ...(losses ? [losses] : [])];
  if (!old) {
    const answers = [{ choice: 'both', label: 'Install', effect: 'leaves your other mods as they are.' } as const];
    return { title: `Install ${fresh.name}?`, facts: [['New', describe(fresh)]], warnings, answers };
  }
  const both = sameIdentity(fresh, old) ? 'switches the installed one off, since only one copy loads.' : 'loads both.';
  return {
    title: `Replace ${old.name}?`,
    facts: [
      ['Installed', describe(old)],
      ['New', describe(fresh)],
    ],
    warnings,
    answers: [
      { choice: 'both', label: 'Keep both', effect: both },
      { choice: 'replace', label: 'Replace', effect: 'puts the installed one away. The mod screen can bring it back.' },
    ],
  };
}

import type { Pack } from '../../engine/loading/read/pack';
import type { Question } from '../../engine/messages/content';
import type { Plan } from '../packs/install/installer';
import { type Concern, definitionNames, sameIdentity } from '../packs/install/versions';
import { shortList } from './install-notice';

function describe(pack: Pack): string {
  const { name, source } = pack;
  const { Version, Author } = pack.manifest;
  const title = [name, Version, Author && `by ${Author}`].filter(Boolean).join(' ');
  return `${title} (${source.name}), with ${shortList(definitionNames(pack), 3) || 'nothing in it'}`;
}

const WARNINGS: Record<Concern, string> = {
  unrelated: 'These may be two different mods.',
  editable: 'The installed one is a folder, so it may hold work of your own.',
  older: 'The installed one is the newer version.',
};

/** The question to ask before an install, if one is needed. `losses` says what the saved run would lose. */
export function installQuestion({ fresh, old, concerns }: Plan, losses: string | undefined): Question | undefined {
  if (concerns.length === 0 && !losses) return undefined;
  const warnings = [...concerns.map((concern) => WARNINGS[concern]), ...(losses ? [losses] : [])];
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

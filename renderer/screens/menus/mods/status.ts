import type { Conflict, PackSummary } from '../../../../engine/loading/types';
import { counted } from '../../../format';

const STATUS_WORDS = { loaded: 'On', disabled: 'Off', duplicate: 'Another copy loads', blocked: 'Cannot load' };

export function packArt({ base, status, errors }: PackSummary): string {
  if (status === 'disabled') return 'night-sleep';
  if (status !== 'loaded' || errors > 0) return 'hazard-sign';
  return base ? 'drama-masks' : 'jigsaw-piece';
}

export const conflictsOf = ({ location }: PackSummary, conflicts: readonly Conflict[]): Conflict[] =>
  conflicts.filter(({ packs }) => packs.includes(location));

/** Such as "On · 2 errors · 1 conflict". */
export function packStatus(pack: PackSummary, conflicts: readonly Conflict[]): string {
  const counts = { error: pack.errors, warning: pack.warnings, conflict: conflictsOf(pack, conflicts).length };
  const troubles = Object.entries(counts).flatMap(([noun, count]) => (count > 0 ? [counted(count, noun)] : []));
  const isUnread = pack.status === 'loaded' && pack.files.length === 0 && troubles.length > 0;
  return [pack.base ? 'Always on' : isUnread ? 'Not read' : STATUS_WORDS[pack.status], ...troubles].join(' · ');
}

/** The pack's version, or its file name if only that tells it apart from another pack. */
export function packEdition(pack: PackSummary, packs: readonly PackSummary[]): string {
  const hasDouble = packs.some((other) => other !== pack && other.name === pack.name && other.version === pack.version);
  return (hasDouble ? pack.location.split(/[\\/]/).at(-1) : pack.version) ?? '';
}

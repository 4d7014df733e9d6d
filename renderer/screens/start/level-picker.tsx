import type { JSX } from 'preact';
import type { LevelView } from '../../../engine/view/run/types';
import { Rules, tip } from '../../ui';
import { Dropdown } from '../parts/controls';

interface Props {
  levels: readonly LevelView[];
  level: number;
  onChange(level: number): void;
}

export function LevelPicker({ levels, level, onChange }: Props): JSX.Element {
  const chosen = levels.find((each) => each.level === level);
  const below = levels.filter((each) => each.level < level && each.text.length > 0);
  const among = levels.map((each) => ({
    value: each.level,
    name: each.level === 0 ? each.name : `${each.level}. ${each.name}`,
  }));
  return (
    <div class="class-term">
      <div class="row">
        <span class="subheading">Difficulty</span>
        <Dropdown label="Difficulty" among={among} value={level} onChange={onChange} />
      </div>
      <div class="level-text scrolls" aria-live="polite">
        {chosen && chosen.text.length > 0 ? (
          <Rules text={chosen.text} />
        ) : (
          <span class="hint">The play as written.</span>
        )}
        {below.length > 0 && (
          <button type="button" class="link" {...tip(() => below.map(({ name, text }) => ({ name, text })))}>
            And every level below
          </button>
        )}
      </div>
    </div>
  );
}

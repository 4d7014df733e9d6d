import pluralize from 'pluralize';
import { commands } from '../../commands';
import { packAt } from '../../state/library';
import { ToolButton } from '../../widgets/controls';
import { Summary } from './summary';

export function PackView({ location }: { location: string }) {
  const pack = packAt(location);
  if (!pack) return null;
  const kinds = [...new Set(pack.adds.map(({ kind }) => kind))];
  const counts = kinds.map((kind) =>
    pluralize(kind.toLowerCase(), pack.adds.filter((each) => each.kind === kind).length, true),
  );
  const note = [pack.version, pack.author && `by ${pack.author}`].filter(Boolean).join(' ');
  return (
    <Summary art="cardboard-box" name={pack.name} note={note} flavour={pack.description}>
      <p>Adds {counts.join(', ') || 'nothing yet'}.</p>
      {!pack.base && (
        <ToolButton primary onClick={commands.exportMod.run}>
          Export as a zip
        </ToolButton>
      )}
    </Summary>
  );
}

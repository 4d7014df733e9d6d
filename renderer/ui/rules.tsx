import type { JSX } from 'preact';
import type { RulesText, Span } from '../../engine/spans';
import { SHIELDS } from '../art';
import { classes } from './classes';
import { glossary, tip } from './tips';

function Shields({ words }: { words: string }): JSX.Element {
  const { width, height, outline, shapes } = SHIELDS;
  return (
    <span class="shields" {...tip(() => [{ name: words }])}>
      <svg viewBox={`0 0 ${width} ${height}`} aria-hidden="true">
        {shapes.map(({ path, fill }) => (
          <path key={fill} d={path} fill={fill} stroke={outline} />
        ))}
      </svg>
      <span class="visually-hidden">{words}</span>
    </span>
  );
}

function RulesSpan({ span }: { span: Span }): JSX.Element {
  if (span.symbol) return <Shields words={span.text} />;
  const explained = span.id ? tip(() => glossary.value([[span]])) : {};
  return (
    <span class={classes(span.role, span.change, span.branch, span.isNew && 'new')} {...explained}>
      {span.text}
    </span>
  );
}

export function Rules({ text, class: extra }: { text: RulesText; class?: string }): JSX.Element {
  return (
    <span class={classes('rules', extra)}>
      {text.map((line, row) => (
        <span class="rules-line" key={row}>
          {line.map((span, index) => (
            <RulesSpan span={span} key={index} />
          ))}{' '}
        </span>
      ))}
    </span>
  );
}

import type { JSX } from 'preact';
import type { RulesText, Span } from '../../engine/spans';
import { classes } from './classes';
import { glossary, tip } from './tips';

function RulesSpan({ span }: { span: Span }): JSX.Element {
  const explained = span.id ? tip(() => glossary.value([[span]])) : {};
  return (
    <span class={classes(span.role, span.change, span.branch)} {...explained}>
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

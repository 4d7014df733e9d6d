import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Button, Dialog } from '../../renderer/ui';
import { ask, type Done } from './ask';

interface FormProps {
  title: string;
  label: string;
  initial?: string;
  action: string;
  /** Returns an error message if the text is not valid. */
  validate?(text: string): string | undefined;
  hint?(text: string): string;
  before?: ComponentChildren;
  after?: ComponentChildren;
}

/** A dialog that asks for one line of text. */
export function TextForm({ done, ...form }: FormProps & { done: Done<string> }) {
  const [typed, setTyped] = useState(form.initial ?? '');
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => input.current?.select(), []);
  const text = typed.trim();
  const error = text === '' ? undefined : form.validate?.(text);
  const submit = (event: Event): void => {
    event.preventDefault();
    const latest = input.current?.value.trim();
    if (latest && !form.validate?.(latest)) done(latest);
  };
  const actions = (
    <>
      <Button kind="primary" disabled={text === '' || error !== undefined} onClick={submit}>
        {form.action}
      </Button>
      <Button onClick={() => done()}>Cancel</Button>
    </>
  );
  return (
    <Dialog title={form.title} class="form-dialog" onClose={() => done()} actions={actions}>
      <form class="form" onSubmit={submit}>
        {form.before}
        <label class="field">
          {form.label}
          <input
            ref={input}
            autofocus
            maxLength={100}
            value={typed}
            onInput={(event) => setTyped(event.currentTarget.value)}
          />
        </label>
        {form.after}
        <p class={error ? 'hint bad' : 'hint'} aria-live="polite">
          {error ?? form.hint?.(text)}
        </p>
        {/* With several fields, Enter submits only a form that has such a button. */}
        <button type="submit" hidden />
      </form>
    </Dialog>
  );
}

export const askText = (form: FormProps) => ask<string>((done) => <TextForm {...form} done={done} />);

/** Connects the language service to Monaco: completion, hover help and quick fixes. */
import { keyLabel } from '../../renderer/ui/key-labels';
import { complete } from '../language/complete';
import type { Help, Suggestion } from '../language/context';
import { meaningAt } from '../language/meanings';
import { LANGUAGE, monaco, rangeOf } from '../monaco';
import { fixOf } from '../state/fixes';
import { fileOfModel } from '../state/tabs';
import { helpMarkdown } from './markdown';

const { CompletionItemKind: Icon, CompletionItemInsertTextRule: Insert } = monaco.languages;

const ICONS: Record<Suggestion['category'], monaco.languages.CompletionItemKind> = {
  component: Icon.Class,
  field: Icon.Field,
  value: Icon.EnumMember,
  id: Icon.Reference,
  word: Icon.Function,
  art: Icon.File,
};

type Item = monaco.languages.CompletionItem & { help?(): Help };

const completion: monaco.languages.CompletionItemProvider = {
  triggerCharacters: ['"', ' ', '/'],
  provideCompletionItems(model, position, { triggerCharacter }) {
    const file = fileOfModel(model);
    const offset = model.getOffsetAt(position);
    if (!file) return undefined;
    const found = complete(file.outline.value, offset, file.context.value);
    const { tokens } = file.outline.value;
    const last = tokens.findLast((token) => token.start < offset);
    // Between entries, Enter must add a line. So a space or a closing quote does not open the list there.
    const betweenEntries = last?.text !== ':' && !(last?.type === 'string' && (offset < last.end || !last.closed));
    if (triggerCharacter && betweenEntries) return { suggestions: [] };
    const suggestions = found.map(
      (each, index): Item => ({
        label: { label: each.name ?? each.label, description: each.name ? each.label : each.detail },
        kind: ICONS[each.category],
        insertText: each.snippet,
        insertTextRules: Insert.InsertAsSnippet,
        range: rangeOf(model, each),
        filterText: each.filter,
        sortText: `${each.first ? 0 : 1}${String(index).padStart(6, '0')}`,
        additionalTextEdits:
          each.commaAt === undefined
            ? []
            : [{ range: rangeOf(model, { start: each.commaAt, end: each.commaAt }), text: ',' }],
        command: each.continues ? { id: 'editor.action.triggerSuggest', title: 'Suggest' } : undefined,
        help: each.help,
      }),
    );
    return { suggestions };
  },
  resolveCompletionItem: (item: Item) => ({
    ...item,
    documentation: item.help && { value: helpMarkdown(item.help()) },
  }),
};

const hover: monaco.languages.HoverProvider = {
  provideHover(model, position) {
    const file = fileOfModel(model);
    const meaning = file && meaningAt(file.outline.value, model.getOffsetAt(position), file.context.value);
    const help = meaning?.help?.();
    if (!meaning || !help) return undefined;
    const hint = meaning.role === 'id' ? [{ value: `*F12 opens it. ${keyLabel('Shift+F12')} lists its uses.*` }] : [];
    return { range: rangeOf(model, meaning), contents: [{ value: helpMarkdown(help) }, ...hint] };
  },
};

const quickFixes: monaco.languages.CodeActionProvider = {
  async provideCodeActions(model, range) {
    const file = fileOfModel(model);
    const draft = await file?.checked();
    const actions = (draft?.problems ?? []).flatMap((problem): monaco.languages.CodeAction | [] => {
      const isHere = problem.line <= range.endLineNumber && problem.endLine >= range.startLineNumber;
      const fix = file && isHere && !model.isDisposed() && fixOf(file, problem);
      if (!fix) return [];
      const textEdit = { range: rangeOf(model, fix.edit), text: fix.edit.text };
      const edits = [{ resource: model.uri, versionId: model.getVersionId(), textEdit }];
      return { title: fix.title, kind: 'quickfix', isPreferred: true, edit: { edits } };
    });
    return { actions, dispose() {} };
  },
};

export function registerProviders(): void {
  monaco.languages.registerCompletionItemProvider(LANGUAGE, completion);
  monaco.languages.registerHoverProvider(LANGUAGE, hover);
  monaco.languages.registerCodeActionProvider(LANGUAGE, quickFixes);
}

import { LANGUAGE, monaco } from './index';

const CODE_FONT = 'JetBrains Mono';

export const EDITOR_OPTIONS = {
  theme: LANGUAGE,
  fontFamily: `"${CODE_FONT}", monospace`,
  fontSize: 13.5,
  lineHeight: 22,
  automaticLayout: true,
  editContext: false,
  fixedOverflowWidgets: true,
  minimap: { enabled: false },
  stickyScroll: { enabled: false },
  scrollBeyondLastLine: false,
  padding: { top: 12, bottom: 48 },
  lineNumbersMinChars: 4,
  wordWrap: 'on',
  wrappingIndent: 'indent',
  overviewRulerBorder: false,
  scrollbar: { verticalScrollbarSize: 10, useShadows: false },
  wordBasedSuggestions: 'off',
  quickSuggestions: { other: true, strings: true, comments: false },
  suggest: { snippetsPreventQuickSuggestions: false, filterGraceful: false },
  suggestLineHeight: 24,
  unicodeHighlight: { ambiguousCharacters: false },
  dropIntoEditor: { enabled: false },
} as const satisfies monaco.editor.IStandaloneEditorConstructionOptions;

function defineSyntax(): void {
  monaco.languages.register({ id: LANGUAGE });
  monaco.languages.setLanguageConfiguration(LANGUAGE, {
    wordPattern: /\w[\w-]*/g,
    comments: { lineComment: '//', blockComment: ['/*', '*/'] },
    brackets: [
      ['{', '}'],
      ['[', ']'],
    ],
    colorizedBracketPairs: [],
    autoClosingPairs: [
      { open: '{', close: '}', notIn: ['string'] },
      { open: '[', close: ']', notIn: ['string'] },
      { open: '"', close: '"', notIn: ['string', 'comment'] },
    ],
  });
  monaco.languages.setMonarchTokensProvider(LANGUAGE, {
    tokenizer: {
      root: [
        [/\/\/.*/, 'comment'],
        [/\/\*/, 'comment', '@comment'],
        [/"(?:[^"\\]|\\.)*"(?=\s*:)/, 'string.key'],
        [/"(?:[^"\\]|\\.)*"?/, 'string'],
        [/-?\d[\d.eE+-]*/, 'number'],
        [/\b(?:true|false|null)\b/, 'number'],
        [/[{}[\],:]/, 'delimiter'],
      ],
      comment: [
        [/\*\//, 'comment', '@pop'],
        [/[^*]+|\*/, 'comment'],
      ],
    },
  });
}

function defineTheme(): void {
  const [panel, edge, gold, chosen] = ['#241816', '#54402c', '#f0c265', '#5c1a20'];
  monaco.editor.defineTheme(LANGUAGE, {
    base: 'vs-dark',
    inherit: true,
    rules: [
      { token: '', foreground: 'f3e7cf' },
      { token: 'string', foreground: 'f3e7cf' },
      { token: 'string.key', foreground: 'c4a77d' },
      { token: 'number', foreground: 'ff9d6e' },
      { token: 'delimiter', foreground: '97826b' },
      { token: 'comment', foreground: '9a8f7f', fontStyle: 'italic' },
    ],
    colors: {
      focusBorder: '#f0c26588',
      'editor.background': '#1a1110',
      'editor.foreground': '#f3e7cf',
      'editor.lineHighlightBackground': '#ffffff08',
      'editor.lineHighlightBorder': '#00000000',
      'editor.selectionBackground': '#8a2a3099',
      'editor.inactiveSelectionBackground': '#8a2a3066',
      'editor.snippetTabstopHighlightBackground': '#f0c26526',
      'editorCursor.foreground': gold,
      'editorLineNumber.foreground': '#75624f',
      'editorLineNumber.activeForeground': gold,
      'editorIndentGuide.background1': '#2e211d',
      'editorIndentGuide.activeBackground1': edge,
      'editorBracketMatch.background': '#f0c26522',
      'editorBracketMatch.border': '#00000000',
      'editorError.foreground': '#ff6f61',
      'editorWarning.foreground': gold,
      'editorWidget.background': panel,
      'editorWidget.border': edge,
      'editorHoverWidget.statusBarBackground': '#1a1110',
      'editorSuggestWidget.selectedBackground': chosen,
      'list.highlightForeground': gold,
      'list.focusHighlightForeground': gold,
      'list.hoverBackground': '#ffffff0d',
      'list.activeSelectionBackground': chosen,
      'quickInputList.focusBackground': chosen,
      'editorActionList.focusBackground': chosen,
      'input.background': '#120b0b',
      'menu.background': panel,
      'menu.foreground': '#f3e7cf',
      'menu.border': edge,
      'menu.selectionBackground': chosen,
      'menu.separatorBackground': edge,
      'textLink.foreground': gold,
      'textPreformat.foreground': gold,
      'textCodeBlock.background': '#120b0b',
      'scrollbarSlider.background': '#c4a77d2e',
    },
  });
}

/** Monaco measures its font once, so the font must be there first. */
export async function setUpMonaco(): Promise<void> {
  defineSyntax();
  defineTheme();
  await document.fonts.load(`${EDITOR_OPTIONS.fontSize}px "${CODE_FONT}"`);
}

import { render } from 'preact';
import { tooltips } from '../engine/view';
import { bridge, logError, logUncaughtErrors } from '../renderer/bridge/bridge';
import { followContent } from '../renderer/bridge/content';
import { glossary } from '../renderer/ui';
import { registerProviders } from './code/providers';
import { codeView, createCodeView } from './code/view';
import { listenForInput } from './commands/input';
import { prepareLook } from './monaco/theme';
import { followMatch } from './playtest/timeline';
import { EditorWindow } from './shell/window';
import { readIconNames } from './state/language-context';
import { readIndex } from './state/library';
import { announceBreakage } from './state/new-errors';
import { attempt } from './state/notices';
import { restoreDesk } from './state/stored-tabs';
import { draftBook, followDisk, reveal } from './state/tabs';
import './styles/index.css';

// Monaco rejects a promise whenever it drops work that is no longer wanted.
window.addEventListener('unhandledrejection', (event) => {
  if (event.reason?.name !== 'Canceled') return;
  event.preventDefault();
  event.stopImmediatePropagation();
});
logUncaughtErrors();

await Promise.all([followContent(), readIndex(), readIconNames(), followMatch(), prepareLook()]);
glossary.value = (text) => tooltips(draftBook.value, text);
registerProviders();
await attempt(restoreDesk);
createCodeView();
listenForInput();
announceBreakage();
render(<EditorWindow />, document.body);
codeView().focus();

bridge.on('filesRead', () => void followDisk().catch(logError));
bridge.on('reveal', (target) => void attempt(() => reveal(target)));

import { render } from 'preact';
import { tooltips } from '../engine/view';
import { bridge, logError, logUncaughtErrors } from '../renderer/bridge/bridge';
import { followContent } from '../renderer/bridge/content';
import { glossary } from '../renderer/ui';
import { registerProviders } from './code/providers';
import { codeView, createCodeView } from './code/view';
import { listenForInput } from './commands/input';
import { setUpMonaco } from './monaco/theme';
import { followMatch } from './playtest/timeline';
import { EditorWindow } from './shell/window';
import { readIconNames } from './state/language-context';
import { readIndex } from './state/library';
import { notifyOfNewErrors } from './state/new-errors';
import { attempt } from './state/notices';
import { followPatchTargets } from './state/patch-targets';
import { restoreTabs } from './state/stored-tabs';
import { draftBook, reveal, syncTabs } from './state/tabs';
import './styles/index.css';

// Monaco rejects a promise whenever it drops work that is no longer wanted.
window.addEventListener('unhandledrejection', (event) => {
  if (event.reason?.name !== 'Canceled') return;
  event.preventDefault();
  event.stopImmediatePropagation();
});
logUncaughtErrors();

await Promise.all([followContent(), readIndex(), readIconNames(), followMatch(), setUpMonaco()]);
glossary.value = (text) => tooltips(draftBook.value, text);
registerProviders();
await attempt(restoreTabs);
createCodeView();
listenForInput();
notifyOfNewErrors();
followPatchTargets();
render(<EditorWindow />, document.body);
codeView().focus();

bridge.on('filesRead', () => void syncTabs().catch(logError));
bridge.on('reveal', (target) => void attempt(() => reveal(target)));

import { useEffect } from 'preact/hooks';
import { goOn } from './command';

/** Long enough to read the word and see the bow. */
const BOW_MS = 1300;

/** Goes on from a won match by itself. It waits while a dialog is open, such as the menu that saves a replay. */
export function AfterVictory(): null {
  useEffect(() => {
    const timer = setInterval(() => {
      if (document.querySelector('dialog[open]')) return;
      clearInterval(timer);
      goOn();
    }, BOW_MS);
    return () => clearInterval(timer);
  }, []);
  return null;
}

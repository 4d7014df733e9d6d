import { effect } from '@preact/signals';
import { undrawable } from '../art';
import { content } from '../bridge/content';
import { listed, nameOf } from '../format';
import { notify, withdraw } from '../state/notices';

const TOPIC = 'undrawable art';

/**
 * The loader does not decode images, so some damage is found only here. The notice is removed when the art is fixed.
 */
export function reportUndrawableArt(): void {
  let told = '';
  effect(() => {
    const urls = [...undrawable.value];
    if (urls.length === 0) return;
    const users = content.value.definitions.filter((definition) => {
      const json = JSON.stringify(definition);
      return urls.some((url) => json.includes(url));
    });
    const names = users.length > 0 ? listed(users.map(nameOf)) : '';
    if (names === told) return;
    told = names;
    const text = `The art of ${names} is damaged, and cannot be drawn. Save or download it again.`;
    if (names) notify({ topic: TOPIC, severity: 'warning', text });
    else withdraw(TOPIC);
  });
}

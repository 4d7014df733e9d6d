const MOST_KEPT = 4;

const region = document.createElement('div');
region.className = 'visually-hidden';
region.setAttribute('aria-live', 'polite');
document.body.append(region);

/** Says something to a screen reader, without showing it. */
export function announce(text: string): void {
  // Screen readers ignore everything outside an open modal dialog.
  const home = [...document.querySelectorAll('dialog[open]')].at(-1) ?? document.body;
  if (region.parentElement !== home) {
    region.replaceChildren();
    home.append(region);
  }
  const line = document.createElement('p');
  line.textContent = text;
  region.append(line);
  if (region.childElementCount > MOST_KEPT) region.firstElementChild?.remove();
}

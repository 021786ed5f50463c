/**
 * Call this before the DOM changes. If that takes focus from a chip, focus goes back to it or, once
 * it has gone, to a neighbour or to the list.
 */
export function keepFocus(): void {
  // FastBoot has no document.
  const chip = globalThis.document?.activeElement?.closest<HTMLElement>('.reaction-chip');
  const list = chip?.closest<HTMLElement>('.reactions-list');
  if (!chip || !list) return;

  const chips = [...list.querySelectorAll<HTMLElement>('.reaction-chip')];
  const index = chips.indexOf(chip);
  const nearest = [...chips.slice(index), ...chips.slice(0, index).reverse()];

  // A render is synchronous, so it is over by the next microtask.
  void Promise.resolve().then(() => {
    if (document.activeElement !== document.body) return;

    const next = nearest.find(({ isConnected }) => isConnected);
    if (!next && !list.hasAttribute('tabindex')) list.tabIndex = -1;
    (next ?? list).focus();
  });
}

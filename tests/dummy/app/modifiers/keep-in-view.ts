import { modifier } from 'ember-modifier';

/**
 * For an element that holds a control and the sign of its result. Once either has been used, it scrolls
 * as far as it takes to show both. A key that presses a button or picks an option sends a click too.
 */
export default modifier((element: HTMLElement): (() => void) => {
  const reveal = (): void => {
    // By the next frame, Ember has rendered the result.
    requestAnimationFrame(() => element.scrollIntoView({ block: 'nearest' }));
  };
  element.style.scrollMargin = '0.5rem';
  element.addEventListener('click', reveal);
  return () => element.removeEventListener('click', reveal);
});

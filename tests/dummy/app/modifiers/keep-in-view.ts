import { modifier } from 'ember-modifier';

/**
 * For an element that holds a control and the sign of its result. Once the control has been used, it
 * scrolls as far as it takes to show both, or to put their top at that of the screen. A key that presses
 * a button or picks an option sends a click too, and a box for text needs `{{keep-in-view "input"}}`.
 */
export default modifier(
  (element: HTMLElement, [event = 'click']: [event?: 'click' | 'input']): (() => void) => {
    const reveal = (): void => {
      // By the next frame, Ember has rendered the result.
      requestAnimationFrame(() => element.scrollIntoView({ block: 'nearest' }));
    };
    element.style.scrollMargin = '0.5rem';
    element.addEventListener(event, reveal);
    return () => element.removeEventListener(event, reveal);
  },
);

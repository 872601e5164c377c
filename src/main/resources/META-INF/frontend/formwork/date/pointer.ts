/**
 * Follows the mouse from a press until its release. It calls `crossed` while the pointer has been dragged to another
 * segment, and once more on release, when the browser has stopped selecting by itself.
 */
export function watchDrag(press: MouseEvent, nearest: (event: MouseEvent) => unknown, crossed: () => void): void {
  const start = nearest(press);
  const released = new AbortController();
  const options = { signal: released.signal, capture: true };
  let hasCrossed = false;
  addEventListener(
    'mousemove',
    (event) => {
      // A hand that clicks at a segment's edge is not quite still.
      hasCrossed ||= Math.abs(event.clientX - press.clientX) > 8 && nearest(event) !== start;
      if (!event.buttons) released.abort();
      else if (hasCrossed) crossed();
    },
    options,
  );
  addEventListener(
    'mouseup',
    () => {
      released.abort();
      if (hasCrossed) crossed();
    },
    options,
  );
  // A press on selected digits would drag them away.
  addEventListener('dragstart', (event) => event.preventDefault(), options);
}

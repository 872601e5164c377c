// A press on a button leaves the field, whose error then comes or goes. If that moved the button, its click would be lost.

const ENDS_OF_A_PRESS = ['pointerup', 'pointercancel', 'keydown'];

function holdSize(field: Element): void {
  const { width, height, gridTemplateRows } = getComputedStyle(field);
  // An animation leaves alone the style attribute, which is Flow's. The clip hides a new error until it has room.
  const held = field.animate(
    {
      minWidth: width,
      maxWidth: width,
      minHeight: height,
      maxHeight: height,
      gridTemplateRows,
      clipPath: 'inset(-4px)',
    },
    { fill: 'forwards' },
  );
  const released = new AbortController();
  const release = () => {
    released.abort();
    // After the click has found its target.
    setTimeout(() => held.cancel());
  };
  for (const type of ENDS_OF_A_PRESS) addEventListener(type, release, { capture: true, signal: released.signal });
}

/** Keeps the size of the focused field with this tag for as long as the mouse is pressed elsewhere. */
export function keepSteadyDuringPresses(tag: string): void {
  addEventListener(
    'pointerdown',
    (event) => {
      const field = document.activeElement?.closest(tag);
      if (field && !event.button && !event.composedPath().includes(field)) holdSize(field);
    },
    true,
  );
}

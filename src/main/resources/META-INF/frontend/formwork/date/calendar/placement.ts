export interface Box {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

const GAP = 4;
const MARGIN = 8;

/** Where a pop-up goes: below its field, or above if only that has room, and always inside the viewport. */
export function place(
  field: Box,
  [width, height]: [number, number],
  [viewWidth, viewHeight]: [number, number],
  rtl: boolean,
) {
  const [below, above] = [viewHeight - field.bottom, field.top];
  const flipped = below < height + GAP + MARGIN && above > below;
  const within = (wanted: number, room: number) => Math.max(MARGIN, Math.min(wanted, room - MARGIN));
  return {
    left: within(rtl ? field.right - width : field.left, viewWidth - width),
    top: within(flipped ? field.top - GAP - height : field.bottom + GAP, viewHeight - height),
  };
}

// What the arrow keys make of a segment.
import { type Digits, type Layout, rangeOf, type SegmentType, timeDigits, typesOf } from './model.js';

export type StepSize = 'one' | 'page' | 'limit';

const PAGES = { year: 10, month: 3, day: 7, hour: 6, minute: 15, second: 15, day_period: 1 };
const SECONDS: Partial<Record<SegmentType, number>> = { day_period: 43200, hour: 3600, minute: 60, second: 1 };

/** The digits of the time that is so many seconds into the day. */
export const timeAt = (seconds: number, layout: Layout) =>
  timeDigits(Math.floor(seconds / 3600), String(Math.floor(seconds / 60) % 60), String(seconds % 60), layout);

/** The changes for one key press. An empty segment starts from `now`. `step` is a time's, in seconds. */
export function stepped(
  type: SegmentType,
  digits: Digits,
  layout: Layout,
  [direction, size]: [1 | -1, StepSize],
  now: Digits,
  step: number,
): Digits {
  const [min, max] = rangeOf(type, digits, layout);
  const count = max - min + 1;
  const wrap = (number: number) => min + ((number - min + count) % count);
  const current = Number(digits[type]);
  let next: number;
  if (size === 'limit') next = direction > 0 ? max : min;
  else if (!digits[type]) next = Math.min(Number(now[type]), max);
  else if (current < min || current > max) next = direction > 0 ? min : max;
  else next = wrap(current + direction * (size === 'page' ? PAGES[type] : 1));

  // Goes on to the first number that has a time on the step, and fits the finer segments to that time.
  const unit = SECONDS[type];
  const coarser = typesOf(layout).filter((other) => (SECONDS[other] ?? 0) >= (unit ?? 1));
  const finer = typesOf(layout).filter((other) => (SECONDS[other] ?? Infinity) < (unit ?? 0));
  const secondsIn = (types: SegmentType[]) =>
    types.reduce((sum, other) => {
      const number = other === type ? next : Number(digits[other] ?? 0);
      return sum + (other === 'hour' && layout.periods.length ? number % 12 : number) * (SECONDS[other] ?? 0);
    }, 0);
  for (let tries = 0; unit && tries < count; tries++) {
    const start = secondsIn(coarser);
    const onStep = Math.ceil(start / step) * step;
    if (onStep < start + unit) {
      const fitted = (start + secondsIn(finer)) % step ? finer.filter((other) => digits[other]) : [];
      const time = timeAt(onStep, layout);
      return { ...Object.fromEntries(fitted.map((other) => [other, time[other]])), [type]: String(next) };
    }
    next = wrap(next + (size === 'limit' ? -direction : direction));
  }
  return { [type]: String(next) };
}

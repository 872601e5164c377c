import { themedSheet } from '../field/theme.js';
import boxStyles from './box.css';

export type CheckState = 'CHECKED' | 'UNCHECKED' | 'MIXED';

export const boxLook = themedSheet(boxStyles);

export function showState(input: HTMLInputElement, state: CheckState) {
  input.checked = state === 'CHECKED';
  input.indeterminate = state === 'MIXED';
}

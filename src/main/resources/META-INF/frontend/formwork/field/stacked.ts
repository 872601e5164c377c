import inputFieldStyles from './input-field.css';
import stackedStyles from './stacked.css';
import { themedSheet } from './theme.js';

/** The look of a field with a label above it and a box for text. */
export const stackedLook = [themedSheet(stackedStyles), themedSheet(inputFieldStyles)];

// Not used here, but a chunk of its own would cost a request.
import './entrances.js';
import { fieldSheets } from './field-element.js';
import inputFieldStyles from './input-field.css';
import stackedStructure from './stacked-structure.css';
import stackedStyles from './stacked.css';

/** The style sheets of a field with its label above it and a box for text. */
export const stackedSheets = (structure: string, look: string) =>
  fieldSheets(stackedStructure + structure, stackedStyles, inputFieldStyles, look);

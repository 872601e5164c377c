import boxStyles from '../checkbox/box.css';
import { themedSheet } from '../field/theme.js';
import rowStyles from './rows.css';

/** A row's box is its input, so the browser knows the states that a checkbox marks with classes. */
const SELECTORS = {
  'fw-box': '.fw-box:where(:not(fw-checklist[theme~=unstyled] *))',
  on: ':is(:checked,:indeterminate)',
  mixed: ':indeterminate',
  readonly: '[aria-readonly]',
  disabled: ':disabled',
  ring: ':focus-visible',
};

const sheet = themedSheet(
  Object.entries(SELECTORS).reduce((text, [name, selector]) => text.replaceAll('.' + name, selector), boxStyles),
  rowStyles,
);

/** Rows are in the light DOM, so their rules go to the document or shadow root that the list is in. */
export function adoptRowStyles(list: Element): void {
  const adopted = (list.getRootNode() as Document | ShadowRoot).adoptedStyleSheets;
  if (!adopted.includes(sheet)) adopted.push(sheet);
}

// What a form needs so that the application's keyboard shortcuts save what is on screen, and only once.
import { type Control, controlsOf } from './controls.js';

/** The input that has been typed in since it last reported a change. */
let unreported: Control | undefined;

const inputOf = (event: Event) => event.composedPath()[0] as Control;
const formOf = (input: Control) => (input.form?.hasAttribute('data-formwork') ? input.form : null);

function mayBeShortcut(event: KeyboardEvent, input: Control): boolean {
  // A combo box or picker deals with these two itself, and leaving it would close its list.
  if (event.key === 'Enter' || event.key === 'Escape') return input.role !== 'combobox';
  if (/^F\d/.test(event.key)) return true;
  const modified = (event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState('AltGraph');
  return modified && /^[^acvxyz]$/i.test(event.key);
}

addEventListener('input', (event) => void (unreported = inputOf(event)), true);
addEventListener('change', () => void (unreported = undefined), true);

// Vaadin's text fields send their text on change, so a shortcut that saves or closes would get the text from before.
addEventListener(
  'keydown',
  (event) => {
    const input = inputOf(event);
    if (input !== unreported || event.isComposing || !formOf(input) || input.closest('[data-fw-field]')) return;
    if (mayBeShortcut(event, input)) {
      input.blur();
      input.focus();
    }
  },
  true,
);

// An Enter that gets this far was taken by a shortcut. In a form with one text input, the browser would submit as well.
addEventListener(
  'keypress',
  (event) => {
    const input = inputOf(event);
    const form = event.key === 'Enter' && input instanceof HTMLInputElement && formOf(input);
    if (form && !/button|reset|image|file/.test(input.type) && !controlsOf(form).some(({ type }) => type === 'submit'))
      event.preventDefault();
  },
  true,
);

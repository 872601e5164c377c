// Vaadin's text fields send their text on change. A form must not save, or move to another record, without it.
import { type Control, controlsOf } from './controls.js';

/** The input that has been typed in since it last reported a change, with its text before and since. */
let unreported: { input: Control; before: string; typed?: string } | undefined;

/** Whether the last thing that the user did was to edit a field, or to go to one. */
export let isEditing = false;

const EDITABLE =
  '[data-fw-field],label,textarea,select,input:not([type=submit],[type=button],[type=image],[type=reset])';

const inputOf = (event: Event) => event.composedPath()[0] as Control;
const formOf = (input: Control) => (input.form?.hasAttribute('data-formwork') ? input.form : null);

function mayBeShortcut(event: KeyboardEvent, input: Control): boolean {
  // A combo box or picker deals with these itself, and leaving it would close its list.
  if (/^(Enter|Escape|Page(Up|Down))$/.test(event.key)) return input.role !== 'combobox';
  if (/^F\d/.test(event.key)) return true;
  const modified = (event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState('AltGraph');
  return (
    modified && (/^[^acvxyz]$/i.test(event.key) || (/^Arrow(Up|Down)$/.test(event.key) && input.role !== 'combobox'))
  );
}

function report(input: Control): void {
  // A date picker keeps its text for as long as its calendar is open.
  const picker = input.closest('vaadin-date-picker');
  picker?.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter' }));
  input.blur();
  input.focus();
}

/** Takes back what has been typed and not sent. A field that sends as it is typed in has `data-eager`, and needs none of this. */
export function discard(form: HTMLFormElement): void {
  const stale = unreported;
  if (stale?.input.form !== form || stale.input.closest('[data-eager]')) return;
  unreported = undefined;
  // By then the field has drawn any new value from the server, which stays.
  setTimeout(() => {
    if (unreported || stale.input.value !== stale.typed) return;
    stale.input.value = stale.before;
    stale.input.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  });
}

const listen = <K extends keyof WindowEventMap>(
  type: K,
  listener: (input: Control, event: WindowEventMap[K]) => void,
) => addEventListener(type, (event) => listener(inputOf(event), event), true);

/** During a slow save nothing starts another, so whoever has gone on to edit keeps the focus until it ends. */
function setEditing(editing: boolean): void {
  if (editing || !document.querySelector('form[data-formwork][aria-busy]')) isEditing = editing;
}

/** Any part of a field counts, such as its label or its list, but for a button that the application has put in it. */
function isInField(event: Event): boolean {
  for (const target of event.composedPath()) {
    if (!(target instanceof Element)) continue;
    if (target.matches(EDITABLE) || (target as Control).validate) return true;
    if (target.matches('vaadin-button:not([slot$=-button])')) return false;
  }
  return false;
}

listen('submit', () => setEditing(false));
listen('keydown', (input, event) => {
  if (/^(Shift|Control|Alt|AltGraph|Meta|CapsLock)$/.test(event.key)) return;
  // A character counts on a button too: the rest of its text must not land in a field without it.
  const goesOn =
    /^(\S|Tab|Arrow.*|Page.*|Home|End)$/u.test(event.key) && !event.ctrlKey && !event.metaKey && !event.altKey;
  setEditing(goesOn || (isInField(event) && event.key !== 'Enter' && !mayBeShortcut(event, input)));
});
for (const type of ['pointerdown', 'click'] as const) listen(type, (_input, event) => setEditing(isInField(event)));
listen('beforeinput', (input) => {
  isEditing = true;
  if (input !== unreported?.input && formOf(input) && !input.closest('[data-fw-field]'))
    unreported = { input, before: input.value };
});
listen('input', (input) => {
  if (input === unreported?.input) unreported.typed = input.value;
});
listen('change', () => (unreported = undefined));
listen('focusout', () => (unreported = undefined));
listen('keydown', (input, event) => {
  if (input === unreported?.input && !event.isComposing && mayBeShortcut(event, input)) report(input);
});

// An Enter that gets this far was taken by a shortcut. In a form with one text input, the browser would submit as well.
listen('keypress', (input, event) => {
  const form = event.key === 'Enter' && input instanceof HTMLInputElement && formOf(input);
  if (form && !/button|reset|image|file/.test(input.type) && !controlsOf(form).some(({ type }) => type === 'submit'))
    event.preventDefault();
});

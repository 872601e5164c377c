// The browser's half of Form.java, which calls these functions by their global names.
import { create } from '../field/dom.js';
// It needs only the fields' handling of Enter, but a chunk for that alone would cost every page a request.
import '../field/field-element.js';
import { themedSheet } from '../field/theme.js';
import { asWhenSubmitted, controlsOf, fieldNames, isInsideVaadinsField, isPlain, prototype } from './controls.js';
import formStyles from './form.css';
import { type ServerValues, useServerValues } from './server-values.js';
import { discard, isEditing } from './typing.js';

const FOCUS_FRAMES = 60;

/** By the server's key, which outlasts Flow's reference to a form that has been removed. */
const forms = new Map<string, WeakRef<HTMLFormElement>>();
/** The button of the submit that the server is checking. */
const submitters = new WeakMap<HTMLFormElement, HTMLElement | null>();
let byServer = false;

document.adoptedStyleSheets.push(themedSheet(formStyles));

function register(form: HTMLFormElement, key: string) {
  for (const [other, reference] of forms) if (!reference.deref()) forms.delete(other);
  forms.set(key, new WeakRef(form));
}

/** What the server cannot know, as BrowserEntries.java has it. Null if a plain control is invalid. */
function entriesOf(form: HTMLFormElement, submitter: HTMLElement | null): string | null {
  if (!controlsOf(form).every((control) => !isPlain(control) || !control.willValidate || control.reportValidity()))
    return null;
  submitters.set(form, submitter);
  const known = fieldNames(form);
  const entries = [...new FormData(form, submitter)].filter(
    ([name, value]) => !known.has(name) && typeof value === 'string',
  );
  return JSON.stringify({ nativeButton: !!submitter, entries });
}

/** Holds a submit back for the server to check. Returns false, as it is the filter of a listener in Java. */
function onSubmit(event: SubmitEvent): boolean {
  const form = event.currentTarget as HTMLFormElement;
  if (byServer || event.target !== form) return false;
  event.preventDefault();
  const detail = entriesOf(form, event.submitter);
  if (detail) form.dispatchEvent(new CustomEvent('fw-submit', { detail }));
  return false;
}

/** Flow runs its calls before the fields have drawn the values that came in the same response. */
async function drawn(key: string): Promise<HTMLFormElement> {
  const early = forms.get(key)?.deref();
  await new Promise((resolve) => setTimeout(resolve));
  return forms.get(key)?.deref() ?? early ?? create('form');
}

/** Answers a submit that the server has started. */
async function collect(key: string, names: string): Promise<string> {
  const form = await drawn(key);
  return asWhenSubmitted(form, JSON.parse(names) as string[], () => entriesOf(form, null)) ?? '';
}

function asServer(action: () => void) {
  byServer = true;
  try {
    action();
  } finally {
    byServer = false;
  }
}

/** Sends the form to its action, now that the server has approved. */
async function send(key: string, names: string, action: string, method: string, values: string) {
  const form = await drawn(key);
  if (!form.isConnected) {
    // A listener has closed the dialog, say. Only a form in the page can be sent.
    Object.entries({ action, method, hidden: '', novalidate: '' }).forEach(([name, value]) =>
      form.setAttribute(name, value),
    );
    document.body.append(form);
  }
  const submitter = submitters.get(form) as HTMLButtonElement | null | undefined;
  submitters.delete(form);
  const fill = ({ formData }: FormDataEvent) => useServerValues(form, formData, JSON.parse(values) as ServerValues);
  // Capturing, so that the application's own listeners find the values in place.
  form.addEventListener('formdata', fill, true);
  asWhenSubmitted(form, JSON.parse(names) as string[], () =>
    asServer(() => prototype.requestSubmit.call(form, submitter?.form === form ? submitter : null)),
  );
  form.removeEventListener('formdata', fill, true);
}

function onReset(event: Event): boolean {
  const form = event.currentTarget as HTMLFormElement;
  for (const control of controlsOf(form)) {
    // The server would not notice that the input of one of its fields was blanked, so it resets those itself.
    if ((control.hasAttribute('data-server-reset') || isInsideVaadinsField(control)) && 'defaultValue' in control) {
      control.defaultValue = control.value;
      control.defaultChecked = control.checked;
    }
  }
  if (!byServer) form.dispatchEvent(new CustomEvent('fw-reset'));
  return false;
}

/** Resets the plain HTML controls, after the server has reset the rest. */
const reset = (form: HTMLFormElement) => asServer(() => prototype.reset.call(form));

/** Keeps a field's own focus method, whose call Flow has put off for a moment, from taking the focus from an editor. */
function shield(field: HTMLElement) {
  if (!isEditing || field.inert || field.matches(':focus-within')) return;
  field.inert = true;
  setTimeout(() => (field.inert = false));
}

/** Focuses a field, or the first control in it, once the tab or panel around it shows. */
async function focus(field: HTMLElement) {
  if (field.hasAttribute('data-own-focus')) shield(field);
  // By then the field has drawn its error.
  await new Promise((resolve) => setTimeout(resolve));
  for (let frame = 0; frame < FOCUS_FRAMES && field.isConnected; frame++) {
    // The answer may come late, and the rest of a word or a date must go where it began.
    if (isEditing) return;
    for (const target of [field, ...field.querySelectorAll<HTMLElement>('input,select,textarea,button,[tabindex]')]) {
      if (!field.matches(':focus-within')) target.focus();
    }
    if (field.matches(':focus-within')) return;
    await new Promise(requestAnimationFrame);
  }
}

Object.assign(((window as { Vaadin?: object }).Vaadin ??= {}), {
  Formwork: { register, onSubmit, onReset, collect, send, reset, discard, focus },
});

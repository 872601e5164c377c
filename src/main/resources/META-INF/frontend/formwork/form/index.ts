// The browser's half of Form.java, which calls these functions by their global names.
// It needs only the fields' handling of Enter, but a chunk for that alone would cost every page a request.
import '../field/field-element.js';

interface Control extends HTMLInputElement {
  /** A segmented field can have a name for each entry. */
  formNames?: string[];
  /** Vaadin's fields have this method. */
  validate?: () => boolean;
}

/** The button of the submit that the server is checking. */
const submitters = new WeakMap<HTMLFormElement, HTMLElement | null>();
let approved = false;
let fromClient = true;

// From the prototype, because a control named "elements" or "reset" hides the form's own member.
const prototype = HTMLFormElement.prototype;
const controlsOf = (form: HTMLFormElement) => [...Reflect.get(prototype, 'elements', form)] as Control[];
const fieldsOf = (form: HTMLFormElement) => controlsOf(form).filter((control) => control.hasAttribute('data-fw-field'));
const namesOf = (field: Control) => field.formNames ?? [field.getAttribute('name')];
const isInsideField = (control: Control) =>
  !!control.closest('[data-fw-field]') || !!(control.parentElement as Control | null)?.validate;

/** Holds a submit back for the server to check. Returns false, as it is the filter of a listener in Java. */
function onSubmit(event: SubmitEvent): boolean {
  const form = event.currentTarget as HTMLFormElement;
  if (approved || event.target !== form) return false;
  event.preventDefault();
  const controls = controlsOf(form);
  // The server cannot check plain HTML controls, so the browser does.
  if (controls.every((control) => isInsideField(control) || !control.willValidate || control.reportValidity())) {
    submitters.set(form, event.submitter);
    const known = new Set(fieldsOf(form).flatMap(namesOf));
    const entries = [...new FormData(form, event.submitter)].filter(
      ([name, value]) => !known.has(name) && typeof value === 'string',
    );
    form.dispatchEvent(new CustomEvent('fw-submit', { detail: JSON.stringify({ fromClient, entries }) }));
  }
  return false;
}

function submit(form: HTMLFormElement, byUser: boolean) {
  fromClient = byUser;
  prototype.requestSubmit.call(form);
  fromClient = true;
}

/** Sends the form to its action, now that the server has approved. */
function send(form: HTMLFormElement) {
  const submitter = submitters.get(form);
  submitters.delete(form);
  approved = true;
  form.addEventListener('formdata', omitInvisible);
  try {
    prototype.requestSubmit.call(form, submitter?.isConnected ? submitter : null);
  } finally {
    approved = false;
    form.removeEventListener('formdata', omitInvisible);
  }
}

/** Flow leaves a hidden field in the page, but sends it no more changes, so what it holds may be stale. */
function omitInvisible({ formData, currentTarget }: FormDataEvent) {
  const fields = fieldsOf(currentTarget as HTMLFormElement);
  const visible = new Set(fields.flatMap((field) => (field.closest('[hidden]') ? [] : namesOf(field))));
  for (const name of fields.flatMap(namesOf)) {
    if (name && !visible.has(name)) formData.delete(name);
  }
}

function onReset(event: Event): boolean {
  const form = event.currentTarget as HTMLFormElement;
  for (const control of controlsOf(form)) {
    // The server would not notice that the input of one of its fields was blanked, so it resets those itself.
    const onServer = control.hasAttribute('data-server-reset') || (control.parentElement as Control | null)?.validate;
    if (onServer && 'defaultValue' in control) {
      control.defaultValue = control.value;
      control.defaultChecked = control.checked;
    }
  }
  if (!form.hasAttribute('data-resetting')) form.dispatchEvent(new CustomEvent('fw-reset'));
  return false;
}

/** Resets the plain HTML controls, after the server has reset the rest. */
function reset(form: HTMLFormElement) {
  form.toggleAttribute('data-resetting', true);
  prototype.reset.call(form);
  form.toggleAttribute('data-resetting', false);
}

/** Flow runs its calls before the fields have drawn the values that came in the same response. */
const afterRender =
  <A extends unknown[]>(action: (...parameters: A) => void) =>
  (...parameters: A) =>
    void setTimeout(() => action(...parameters));

Object.assign(((window as { Vaadin?: object }).Vaadin ??= {}), {
  Formwork: { onSubmit, onReset, submit: afterRender(submit), send: afterRender(send), reset },
});

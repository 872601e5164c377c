export interface Control extends HTMLInputElement {
  /** A segmented field can have a name for each entry. */
  formNames?: string[];
  /** Vaadin's fields have this method. */
  validate?: () => boolean;
}

/** Members are taken from here, because a control named "elements" or "reset" hides the form's own. */
export const prototype = HTMLFormElement.prototype;

export const controlsOf = (form: HTMLFormElement) => [...Reflect.get(prototype, 'elements', form)] as Control[];

export const isInsideVaadinsField = (control: Control) => !!(control.parentElement as Control | null)?.validate;

/** Whether only the browser knows a control: it is no part of a field, and not one of the form's hidden values. */
export const isPlain = (control: Control) =>
  !control.closest('[data-fw-field]') && !isInsideVaadinsField(control) && control.slot !== 'hidden';

/** The names that Formwork's fields submit under. */
export const fieldNames = (form: HTMLFormElement) =>
  new Set(
    controlsOf(form)
      .filter((control) => control.hasAttribute('data-fw-field'))
      .flatMap((field) => field.formNames ?? [field.getAttribute('name')]),
  );

/** Runs an action with the named controls enabled, if the server has disabled the form since it took the submit. */
export function asWhenSubmitted<T>(form: HTMLFormElement, names: string[], action: () => T): T {
  const disabled = form.hasAttribute('disabled')
    ? controlsOf(form).filter((control) => control.disabled && names.includes(control.name))
    : [];
  for (const control of disabled) control.disabled = false;
  try {
    return action();
  } finally {
    for (const control of disabled) control.disabled = true;
  }
}

// A plain form is submitted while the correction of an error is on its way. Only the server can say whether it mends it.
type Field = HTMLElement & { form: HTMLFormElement | null };

const awaited = new Set<Field>();
let held: [HTMLFormElement, HTMLButtonElement | null] | undefined;

function hold(event: SubmitEvent): void {
  const form = event.target as HTMLFormElement;
  // Flow does not answer for a hidden field.
  if ([...awaited].some((field) => field.form === form && !field.closest('[hidden]'))) {
    event.preventDefault();
    event.stopImmediatePropagation();
    held = [form, event.submitter as HTMLButtonElement | null];
  }
}

// Someone who edits on has not finished after all. A shortcut's keys and Tab do not edit.
for (const type of ['beforeinput', 'input', 'reset']) addEventListener(type, () => (held = undefined), true);
addEventListener('keydown', ({ key }) => /^(Arrow|Page|Home|End)/.test(key) && (held = undefined), true);

/** Holds the form's submits back while a field awaits its answer, and then repeats the last. */
export function awaitAnswer(field: Field, waits: boolean): void {
  if (waits) {
    awaited.add(field);
    field.form?.addEventListener('submit', hold, true);
  } else if (awaited.delete(field) && held) {
    const [form, button] = held;
    held = undefined;
    // After the field's render, by which the browser knows whether it is valid.
    queueMicrotask(() => form.requestSubmit(button?.form === form ? button : null));
  }
}

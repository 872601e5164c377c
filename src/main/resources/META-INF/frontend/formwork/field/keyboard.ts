/** Whether the last input came from the keyboard. :focus-visible cannot say: it matches any focused text input. */
export let usingKeyboard = false;
addEventListener('keydown', () => (usingKeyboard = true), true);
addEventListener('pointerdown', () => (usingKeyboard = false), true);

// Browsers submit on Enter only with a native submit button or a single text input. On the window, this comes after
// any shortcut of the application, so that one key press does not submit twice.
addEventListener('keydown', (event) => {
  const input = event.composedPath()[0];
  if (event.key !== 'Enter' || event.defaultPrevented || event.isComposing || !(input instanceof HTMLInputElement))
    return;
  const field = input.closest<HTMLInputElement>('[data-fw-field]');
  const form = (field ?? input).form;
  if (form && (field || (form.hasAttribute('data-formwork') && !/button|submit|reset|image|file/.test(input.type)))) {
    event.preventDefault();
    // A key that is still down from picking a day, or from the last submit, is no new one.
    if (event.repeat) return;
    if (!field) {
      // That has also stopped the change event, which Vaadin's fields wait for.
      input.blur();
      input.focus();
    }
    const button = [...(form.getRootNode() as ParentNode).querySelectorAll<HTMLButtonElement>('button,input')].find(
      (control) => control.form === form && control.type === 'submit',
    );
    if (button) button.click();
    else form.requestSubmit();
  }
});

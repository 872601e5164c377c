/** The focused element in an element's own document or shadow root, also while the window has no focus. */
export const focusedNear = (element: Element) =>
  (element.getRootNode() as Document | ShadowRoot).activeElement as HTMLElement | null;

/** For a field with controls in its shadow root: their focus and blur would reach Flow beside the field's own. */
export function hideInnerFocusEvents(host: HTMLElement): void {
  for (const type of ['focus', 'blur'])
    host.addEventListener(
      type,
      (event) => event.isTrusted && event.target === host && event.stopImmediatePropagation(),
      true,
    );
}

/** The focused element in an element's own document or shadow root, also while the window has no focus. */
export const focusedNear = (element: Element) =>
  (element.getRootNode() as Document | ShadowRoot).activeElement as HTMLElement | null;

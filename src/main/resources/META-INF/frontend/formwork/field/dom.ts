type Attributes = Record<string, string>;

/** Makes an element. Strings become text nodes, never markup. */
export function create<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  attributes: Attributes = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[K] {
  const element = document.createElement(tag);
  for (const name in attributes) setAttribute(element, name, attributes[name]);
  element.append(...children);
  return element;
}

/** A shadow part around the slot of the given name. */
export const part = (name: string, slotName: string, ...more: Node[]) =>
  create('div', { part: name }, create('slot', { name: slotName }), ...more);

/** Sets an attribute, or removes it for a value that is missing, false or empty. */
export function setAttribute(element: Element, name: string, value: string | number | boolean | null | undefined) {
  if (!value && value !== 0) element.removeAttribute(name);
  else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
}

let lastId = 0;
export const idOf = (element: Element) => (element.id ||= `fw-${++lastId}`);

const ownReferences = new WeakMap<Element, Record<string, string[]>>();

/** Sets our ids in an ARIA reference list, and keeps those that a tooltip or a form item has added. */
export function setReferences(element: Element, name: string, targets: (Element | string | null | undefined)[]) {
  const own = ownReferences.get(element) ?? {};
  if (!own[name] && !targets.some(Boolean)) return;
  const ids = targets.flatMap((target) =>
    target ? (typeof target === 'string' ? target.split(' ') : idOf(target)) : [],
  );
  const others = (element.getAttribute(name)?.split(' ') ?? []).filter((id) => !own[name]?.includes(id));
  ownReferences.set(element, { ...own, [name]: ids });
  setAttribute(element, name, [...new Set([...ids, ...others])].join(' '));
}

/** Defines an element, unless a page that outlived an upgrade of the server already has it. */
export function define(tag: string, constructor: CustomElementConstructor) {
  if (!customElements.get(tag)) customElements.define(tag, constructor);
}

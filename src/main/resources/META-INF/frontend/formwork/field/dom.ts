type AttributeValue = string | number | boolean | null | undefined;
export type Attributes = Record<string, AttributeValue>;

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

/** A shadow part. Our own rules find it by its class: a browser tries every `[part=…]` rule on every part. */
export const createPart = (
  tag: keyof HTMLElementTagNameMap,
  name: string,
  attributes?: Attributes,
  ...children: (Node | string)[]
) => create(tag, { part: name, class: name, ...attributes }, ...children);

/** A shadow part around the slot of the given name. */
export const part = (name: string, slotName: string) => createPart('div', name, {}, create('slot', { name: slotName }));

/** Sets an attribute, or removes it for a value that is missing, false or empty. */
export function setAttribute(element: Element, name: string, value: AttributeValue) {
  if (!value && value !== 0) element.removeAttribute(name);
  else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
}

let lastId = 0;
export const idOf = (element: Element) => (element.id ||= `fw-${++lastId}`);

/** Our own ids, on the element itself: a WeakMap with an entry for each field slows the garbage collector. */
type Referring = Element & Partial<Record<`aria-${string}`, string>>;

/** Sets our ids in an ARIA reference list, and keeps those that a tooltip or a form item has added. */
export function setReferences(
  element: Element,
  name: `aria-${string}`,
  targets: (Element | string | null | undefined)[],
) {
  const old = (element as Referring)[name] ?? '';
  const present = targets.filter(Boolean) as (Element | string)[];
  const ids = present.map((target) => (typeof target === 'string' ? target : idOf(target))).join(' ');
  if (!old && !ids) return;
  const ours = `${old} ${ids}`.split(' ');
  const others = (element.getAttribute(name)?.split(' ') ?? []).filter((id) => !ours.includes(id));
  (element as Referring)[name] = ids;
  setAttribute(element, name, [ids, ...others].join(' ').trim());
}

/** Defines an element, unless a page that outlived an upgrade of the server already has it. */
export function define(tag: string, constructor: CustomElementConstructor) {
  if (!customElements.get(tag)) customElements.define(tag, constructor);
}

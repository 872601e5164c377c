// Measures a field, ours or Vaadin's, in terms that apply to both. NativeLookIT runs this in the page.
(() => {
  const PIXELS = 1;
  /** Of 255, in any channel, once the colour is painted on the page's background. */
  const SHADES = 12;

  const canvas = document.createElement('canvas').getContext('2d', { willReadFrequently: true });
  const style = (element, pseudo) => window.getComputedStyle(element, pseudo);
  const part = (host, name) => host.shadowRoot?.querySelector(`[part~=${name}]`);

  function paint(...layers) {
    const dark = style(document.documentElement).colorScheme === 'dark';
    for (const [colour, opacity = 1] of [[dark ? '#202020' : '#fff'], ...layers]) {
      Object.assign(canvas, { fillStyle: colour, globalAlpha: opacity });
      canvas.fillRect(0, 0, 1, 1);
    }
    return [...canvas.getImageData(0, 0, 1, 1).data.slice(0, 3)];
  }

  function opacityOf(element) {
    const parent = element.assignedSlot ?? element.parentElement;
    return style(element).opacity * (parent ? opacityOf(parent) : 1);
  }

  /** A ring may be an outline or the widest shadow. */
  function ringOf(element) {
    const { outlineStyle, outlineColor, boxShadow } = style(element);
    const shadow = /((?:rgba?|oklch|oklab|color)\([^)]*\)) 0px 0px 0px [23]px(?! inset)/.exec(boxShadow)?.[1];
    return paint([outlineStyle === 'none' ? (shadow ?? 'transparent') : outlineColor]);
  }

  function textLook(element, origin) {
    const node = [...(element?.childNodes ?? [])].find((child) => child.nodeType === 3 && child.data);
    if (!node || !element.checkVisibility()) return {};
    const range = document.createRange();
    range.selectNode(node);
    const { left, top } = range.getBoundingClientRect();
    const { fontSize, fontWeight, webkitTextFillColor } = style(element);
    const colour = paint([webkitTextFillColor, opacityOf(element)]);
    return { x: left - origin.left, y: top - origin.top, size: parseFloat(fontSize), weight: fontWeight, colour };
  }

  function frameLook(element, origin) {
    const { left, top, width, height } = element.getBoundingClientRect();
    const { backgroundColor, backgroundImage, borderTopColor, borderTopWidth, borderTopLeftRadius } = style(element);
    const after = style(element, '::after');
    const flatImage = /^linear-gradient\((.+) 0(?:%|px), \1 100%\)$/.exec(backgroundImage)?.[1];
    const highlight = element.part.contains('input-field') && after.content !== 'none';
    const layers = [
      [backgroundColor],
      [flatImage ?? 'transparent'],
      highlight ? [after.backgroundColor, after.opacity] : ['transparent'],
    ];
    const underBorder = style(element).backgroundClip === 'padding-box' ? [] : layers;
    const overlayBorder = parseFloat(after.borderTopWidth) && after.content !== 'none' && after.borderTopColor;
    return {
      x: left - origin.left,
      y: top - origin.top,
      width,
      height,
      radius: parseFloat(borderTopLeftRadius),
      fill: paint(...layers),
      border: paint(...underBorder, [parseFloat(borderTopWidth) ? borderTopColor : overlayBorder || 'transparent']),
      ring: ringOf(element),
    };
  }

  async function still() {
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    const roots = [document, ...[...document.querySelectorAll('*')].flatMap((element) => element.shadowRoot ?? [])];
    const inner = roots.flatMap((root) =>
      [...root.querySelectorAll('vaadin-input-container')].map((box) => box.shadowRoot),
    );
    for (const animation of [...roots, ...inner].flatMap((root) => root.getAnimations())) {
      if (animation.effect.getComputedTiming().endTime !== Infinity) animation.finish();
    }
  }

  function measure(field, origin = field.getBoundingClientRect()) {
    const { height, top } = field.getBoundingClientRect();
    const look = { field: { height, y: top - origin.top } };
    for (const slot of ['label', 'helper', 'error-message'])
      look[slot] = textLook(field.querySelector(`:scope > [slot=${slot}]`), origin);
    const rows = [...field.querySelectorAll('vaadin-checkbox, .fw-row')];
    rows.forEach((row, index) => {
      look[`box ${index}`] = frameLook(part(row, 'checkbox') ?? row.firstChild, origin);
      look[`row ${index}`] = textLook(row.querySelector('label') ?? row, origin);
    });
    if (!rows.length) look.frame = frameLook(part(field, 'checkbox') ?? part(field, 'input-field'), origin);
    const input = field.querySelector('input:not([type=checkbox])');
    if (input) {
      const { fontSize, fontWeight, webkitTextFillColor } = style(input);
      const box = input.getBoundingClientRect();
      look.value = {
        middle: box.top + box.height / 2 - origin.top,
        size: parseFloat(fontSize),
        weight: fontWeight,
        colour: paint([webkitTextFillColor]),
      };
    }
    return look;
  }

  function same(a, b) {
    if (Array.isArray(a))
      return Array.isArray(b) && a.every((channel, index) => Math.abs(channel - b[index]) <= SHADES);
    return typeof a === 'number' ? Math.abs(a - b) <= PIXELS : a === b;
  }

  const compare = (name, theirs, ours) =>
    Object.keys({ ...theirs, ...ours }).flatMap((piece) =>
      Object.keys({ ...theirs[piece], ...ours[piece] })
        .filter((key) => !same(theirs[piece]?.[key], ours[piece]?.[key]))
        .map((key) => `${name}: ${piece} ${key} ${theirs[piece]?.[key]} vs ${ours[piece]?.[key]}`),
    );

  /** Positions count from the top of what holds the field, so a wrong baseline shows as a wrong y. */
  const within = (field, holder) =>
    measure(field, { left: field.getBoundingClientRect().left, top: holder.getBoundingClientRect().top });

  function comparePairs(name, fields, holderOf) {
    if (!fields.length) return ['nothing to compare'];
    return fields.flatMap((field, index) =>
      index % 2
        ? compare(name(field), within(fields[index - 1], holderOf(fields[index - 1])), within(field, holderOf(field)))
        : [],
    );
  }

  const all = (selector) => [...document.querySelectorAll(selector)];

  Object.assign(window, {
    compare,
    lookOf: async (field) => (await still(), measure(field)),
    async compareAll() {
      await still();
      return comparePairs(
        (field) => field.parentElement.dataset.pair,
        all('[data-pair] > *'),
        (field) => field.parentElement,
      );
    },
    async compareInLayouts() {
      await still();
      const named = (where) => (field) => `${field.localName} in ${where}`;
      return [
        ...comparePairs(
          named('a form layout'),
          all('[data-items] > :not(vaadin-form-item, br)'),
          (field) => field.parentElement,
        ),
        ...comparePairs(named('a form item'), all('vaadin-form-item > :not([slot])'), (field) =>
          field.parentElement.querySelector(':scope > [slot=label]'),
        ),
        ...comparePairs(named('a grid'), all('vaadin-grid :is(vaadin-text-field, fw-date-input)'), (field) =>
          field.closest('vaadin-grid'),
        ),
      ];
    },
  });
})();

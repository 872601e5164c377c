import { create } from './dom.js';

const fills: (() => void)[] = [];

// Each theme sets a flag property. A probe as wide as the flags shows a change of theme to a ResizeObserver, which
// all browsers have, unlike style queries.
const probe = document.documentElement.appendChild(create('div'));
probe.style.cssText =
  'position:fixed;top:0;visibility:hidden;width:calc(var(--vaadin-lumo-theme,0)*1px + var(--vaadin-aura-theme,0)*2px)';
let theme = probe.offsetWidth;

new ResizeObserver(() => {
  if (theme !== probe.offsetWidth) {
    theme = probe.offsetWidth;
    fills.forEach((fill) => fill());
  }
}).observe(probe);

/** A style sheet that follows the theme. Each text is base rules, then after an @theme each those of Lumo and Aura. */
export function themedSheet(...texts: string[]): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  const sections = texts.map((text) => text.split(/@theme \w+;/));
  const fill = () =>
    sheet.replaceSync(sections.map((section) => section[0] + ((theme && section[theme]) || '')).join(''));
  fills.push(fill);
  fill();
  return sheet;
}

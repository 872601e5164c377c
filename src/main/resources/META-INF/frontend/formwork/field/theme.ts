import { create } from './dom.js';

const sheets: [CSSStyleSheet, string[]][] = [];

// Each theme sets a flag property. A probe as wide as the flags shows a change of theme to a ResizeObserver, which
// all browsers have, unlike style queries.
const probe = document.documentElement.appendChild(create('div'));
probe.style.cssText =
  'position:fixed;top:0;visibility:hidden;width:calc(var(--vaadin-lumo-theme,0)*1px + var(--vaadin-aura-theme,0)*2px)';
let theme = probe.offsetWidth;

const fill = ([sheet, texts]: [CSSStyleSheet, string[]]) =>
  sheet.replaceSync(`${texts[0]}${(theme && texts[theme]) || ''}`);

new ResizeObserver(() => {
  if (theme !== probe.offsetWidth) {
    theme = probe.offsetWidth;
    sheets.forEach(fill);
  }
}).observe(probe);

/** A style sheet that follows the theme. Its text is the base rules, then after each @theme those of Lumo and Aura. */
export function themedSheet(text: string): CSSStyleSheet {
  const entry: [CSSStyleSheet, string[]] = [new CSSStyleSheet(), text.split(/@theme \w+;/)];
  sheets.push(entry);
  fill(entry);
  return entry[0];
}

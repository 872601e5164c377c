import { report } from './helper.js';

export function save(element) {
  element.$server.saved();
  element.$server?.mistyped();
  report(element);
}

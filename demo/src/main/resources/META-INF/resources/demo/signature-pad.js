import { SyncedState } from '../VAADIN/static/formwork/bridge.nocache.js';
import SignaturePad from './signature_pad.min.js';

const draw = (pad, strokes) => pad.fromData(strokes);

class SignatureElement extends HTMLElement {
  static formAssociated = true;

  #canvas = Object.assign(document.createElement('canvas'), { width: 260, height: 120 });
  #state = new SyncedState(this, 'strokes', {
    initial: [],
    deserialize: (strokes) => {
      const pad = new SignaturePad(this.#canvas);
      pad.addEventListener('endStroke', () => this.#state.changed());
      draw(pad, strokes);
      return pad;
    },
    update: draw,
    serialize: (pad) =>
      pad.toData().map(({ points }) => ({ points: points.map(({ x, y, time }) => ({ x, y, time })) })),
    form: this.attachInternals(),
  });

  connectedCallback() {
    this.append(this.#canvas);
    // The first read builds the pad, now that its canvas is in the page.
    this.pad = this.#state.value;
  }
}

customElements.define('demo-signature-pad', SignatureElement);

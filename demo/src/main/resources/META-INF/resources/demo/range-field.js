import { SyncedFieldElement } from '../VAADIN/static/formwork/field.nocache.js';
import noUiSlider from './nouislider.min.mjs';

class RangeField extends SyncedFieldElement {
  createControl() {
    const track = document.createElement('div');
    this.slider = noUiSlider.create(track, {
      range: { min: this.min, max: this.max },
      start: [this.min, this.max],
      step: 1,
      connect: true,
      animate: false,
      handleAttributes: [{ 'aria-label': 'From' }, { 'aria-label': 'To' }],
    });
    this.slider.on('change', ([from, to]) => (this.value = { from: Number(from), to: Number(to) }));
    return track;
  }

  updateControl(range) {
    this.slider.set([range?.from ?? this.min, range?.to ?? this.max]);
  }
}

RangeField.define('demo-range-field', ['min', 'max']);

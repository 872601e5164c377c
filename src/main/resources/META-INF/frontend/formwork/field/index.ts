export { SyncedFieldElement } from './synced-field-element.js';

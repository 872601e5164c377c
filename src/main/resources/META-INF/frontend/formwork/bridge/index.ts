export { doNotSerialize, serializedForm } from './json.js';
export { SyncedState, type SyncedStateOptions } from './synced-state.js';

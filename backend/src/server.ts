// The commands that need Nest or a store. They are a bundle of their own, so that the others start quickly.
export { withTokens } from './access/commands';
export { work } from './jobs/commands';
export { serve } from './serve';
export { backUp, copyStore, restore } from './store/commands';

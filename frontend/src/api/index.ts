export * from './client';
export * from './connection';
export * from './hooks';
export * from './use-connection';

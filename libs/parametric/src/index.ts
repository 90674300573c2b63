export * from './qp';
export * from './perturbation';
export * from './nlp';
export * from './interval';

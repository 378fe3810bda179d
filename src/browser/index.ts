export { enhance } from './enhance.js';
export type { EnhanceOptions, Enhancement } from './options.js';

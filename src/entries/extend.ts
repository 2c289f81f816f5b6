export * from '../extend/index.js';

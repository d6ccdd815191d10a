export type { Testbench } from './contract.js';

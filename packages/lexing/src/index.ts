export { Scanner, type TokenSource } from './scanner.js';
export { StopAtFault } from './stop-at-fault.js';
export { StringStream, TokenWindow } from './streams.js';

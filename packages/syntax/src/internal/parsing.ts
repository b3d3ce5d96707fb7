// What it takes to run a generated parser quickly, and to stop it at the first fault.
export { StopAtFault } from '../reading/reader.js';
export { Scanner } from '../reading/scanner.js';
export { StringStream, TokenWindow } from '../reading/streams.js';

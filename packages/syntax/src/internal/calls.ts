// What a public call does about its caller: checking arguments, and surviving a proxy.
export { bindMethods } from '../calls/bind-methods.js';
export { checkOptions, misuse } from '../calls/misuse.js';

// A file of its own, so that an answer for a program need not load it.
export { summarize } from '@sos/certify';

export { FloatPolynomial } from '@sos/numeric';

export {
  eliminate,
  groebner,
  membership,
  normalForm,
  type GroebnerBasis,
  type GroebnerOptions,
  type IdealOptions,
  type Membership,
} from './groebner.js';
export type { MonomialOrder } from './order.js';

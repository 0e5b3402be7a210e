export type {
  ActiveSetsProof,
  AlgebraicPointProof,
  Certificate,
  Combination,
  Completeness,
  ConeProof,
  ConeTerms,
  CoverPiece,
  CriticalPointsProof,
  DescentProof,
  Points,
  Proof,
  Squares,
  Statement,
  Verdict,
  Weight,
} from './certificate.js';
export { verify, type Verification, type VerifyOptions } from './verify.js';

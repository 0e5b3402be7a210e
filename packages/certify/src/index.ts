export {
  decodeText,
  DEFAULT_LIMITS,
  LimitError,
  parseAssertion,
  parseClaim,
  ParseError,
  parsePolynomial,
  Polynomial,
} from '@sos/poly';
export type {
  Claim,
  ClaimOptions,
  Constraint,
  InputName,
  Limits,
  ParseOptions,
  PolynomialLike,
  ReadAssertion,
} from '@sos/poly';
export { Rational, SosError } from '@sos/rational';
export type { Pool, Progress, WorkOptions } from '@sos/runtime';
export { verify } from '@sos/verify';
export type { Certificate, Proof, Verdict, Verification, VerifyOptions } from '@sos/verify';
export { certify, type CertifyOptions } from './certify.js';
export type { TimedOptions } from './deadline.js';
export {
  sosGradient,
  sosGradientShape,
  type Decomposition,
  type GradientDecomposition,
  type NoDecomposition,
  type PaperOptions,
  type ShapeDecomposition,
} from './paper/sos-gradient.js';
export type { Method, UnivariateAlgorithm } from '@sos/prover';
export { unknownCertificate } from '@sos/prover';
export { maximize, minimize, type MaximizeOptions, type MinimizeOptions } from './minimize/minimize.js';
export type { BoundsOnMaximum, FeasiblePoint, LowerBound, Maximum, Minimum, UpperBound } from './minimize/result.js';
export { exportCertificate, summarize, type ExportFormat, type ExportOptions } from '@sos/export';
export { smt } from './smt/smt.js';
export type { SmtOptions, SmtResponse } from './smt/script/responses.js';
export { find, verifyResult } from './find/find.js';
export type { FindOptions, ResultVerification, VerifyResultOptions } from './find/options.js';
export type { FindClaim, FindProblem, ReadProblem, Template } from './find/problem.js';
export type { ClaimAtPoint, Coordinate, Evidence, FindResult, Found, NamedRoot, Unbounded } from './find/result.js';
export type { ResultFormat } from './result-format.js';
export { lyapunov } from './lyapunov/lyapunov.js';
export type { LyapunovOptions, Stability, Stable, Unstable } from './lyapunov/result.js';

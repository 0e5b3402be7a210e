export { FormReader, itemsOf, reject, shown, writeForm, writeString, writeSymbol, type Form } from './forms.js';
export type { Pace } from './pace.js';
export { readLastCheck, Script, translatePremises, type Command, type Premise } from './script.js';
export { subtermsOf, type Term } from './terms.js';
export type { SmtAssertion } from './translate.js';

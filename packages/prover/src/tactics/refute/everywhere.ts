import { withoutUnusedVariables } from '../../kernel/finding.js';
import type { Tactic } from '../../kernel/goal.js';
import { refuteQuickly, refuteThoroughly } from '../../points/refute/unconstrained.js';

export const byQuickRefutation: Tactic = ({ f }, _, work) => refuteQuickly(withoutUnusedVariables(f), work);

export const byDescents: Tactic = ({ f }, _, work) => refuteThoroughly(withoutUnusedVariables(f), work);

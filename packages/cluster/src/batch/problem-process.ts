import { serve } from '../serve.js';

// Imported late so that a bundle keeps it in another file: pool threads import the file that defines their task.
void import('./carry-out.js').then(({ carryOut }) => serve(carryOut));

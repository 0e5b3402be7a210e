"""Takes a z3py expression, and prints as JSON what to_smt2() writes for it and what z3 answers."""
import json
import sys

from z3 import *

x, y, z = Reals("x y z")
p, q = Bools("p q")

solver = Solver()
solver.add(eval(sys.argv[1]))
print(json.dumps({"script": solver.to_smt2(), "answer": str(solver.check())}))

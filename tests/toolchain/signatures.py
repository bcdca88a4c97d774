"""Writes a C program that calls functions of random signatures, and checks every value that passes.

Usage: signatures.py SEED [COUNT]

The program is compiled twice, with -DCALLER and with -DCALLEE, so that each half can have its own
compiler. It prints the line of each check that fails, and then exits with 1.
"""
import random
import sys

pick = random.choice

INTEGERS = {"_Bool": 1, "signed char": 8, "unsigned char": 8, "short": 16, "unsigned short": 16,
            "int": 32, "unsigned": 32, "long": 64, "unsigned long": 64}
REALS = ["float", "double", "long double"]
PROMOTED = {"_Bool": "int", "signed char": "int", "unsigned char": "int", "short": "int",
            "unsigned short": "int", "float": "double"}

PRELUDE = r"""#include <fenv.h>
#include <stdarg.h>
#include <stdio.h>
extern int failures;
#define CHECK(condition) if (!(condition)) failures++, printf("line %d\n", __LINE__)
"""


class Scalar:
    def __init__(self, name=None):
        self.name = name or pick([pick(list(INTEGERS)), pick(list(INTEGERS)), "float", "float",
                                  "double", pick(REALS + ["void *"])])

    def leaves(self, path):
        """Pairs of an lvalue inside the object `path` and a new value for it."""
        if self.name in INTEGERS:
            value = f"({self.name}){random.getrandbits(INTEGERS[self.name])}UL"
        elif self.name in REALS:
            value = f"({self.name}){random.uniform(-1000, 1000)}123L"
        else:
            value = f"(void *){random.getrandbits(47)}L"
        return [(path, value)]


class Aggregate:
    """A struct or union, mostly small enough for registers."""

    def __init__(self, definitions, depth=0):
        self.keyword = pick(["struct"] * 4 + ["union"])
        self.members = []
        body = [self.add_member(f"m{i}", definitions, depth)
                for i in range(pick([1, 1, 2, 2, 2, 2, 3, 3, 4]))]
        attribute = pick([""] * 18 + ["__attribute__((packed))", "__attribute__((aligned(16)))"])
        self.name = f"{self.keyword} s{len(definitions)}"
        definitions.append(f"{self.name} {{ {' '.join(body)} }} {attribute};")

    def add_member(self, name, definitions, depth):
        """Returns its declaration."""
        if random.random() < 0.08:
            width = random.randint(1, 31)
            self.members.append(lambda path: [(f"{path}.{name}", random.getrandbits(width))])
            return f"unsigned {name} : {width};"

        nests = depth < 2 and random.random() < 0.15
        kind = Aggregate(definitions, depth + 1) if nests else Scalar()
        length = pick([0] * 6 + [1, 2, 3])
        suffixes = [f"[{i}]" for i in range(length)] or [""]
        self.members.append(lambda path: [leaf for suffix in suffixes
                                          for leaf in kind.leaves(f"{path}.{name}{suffix}")])
        return f"{kind.name} {name}{f'[{length}]' if length else ''};"

    def leaves(self, path):
        members = [pick(self.members)] if self.keyword == "union" else self.members
        return [leaf for member in members for leaf in member(path)]


class Variable:
    """An argument or a result, with the value that one side stores and the other expects."""

    def __init__(self, name, definitions):
        self.name = name
        self.kind = Aggregate(definitions) if random.random() < 0.5 else Scalar()
        self.declaration = f"{self.kind.name} {name}"
        self.leaves = self.kind.leaves(name)

    def definition(self):
        stores = " ".join(f"{path} = {value};" for path, value in self.leaves)
        return f"{pick(['', 'static '])}{self.declaration}; {stores}"

    def use(self):
        """The variable itself, or the same through a pointer that is computed."""
        return pick([self.name, f"(&{self.name})[failures < 0]"])

    def checks(self):
        return [f"CHECK({path} == {value});" for path, value in self.leaves]

    def fetch(self):
        promoted = PROMOTED.get(self.kind.name, self.kind.name)
        return f"{self.declaration} = va_arg(list, {promoted});"


def function(name, definitions):
    """Returns the lines of a function, and those of a function call_NAME that calls it."""
    style = pick(["prototype", "prototype", "variadic", "variadic", "old"])
    result = Variable("result", definitions)
    arguments = [Variable(f"a{i}", definitions) for i in range(random.randint(1, pick([4, 20])))]
    named = random.randint(1, len(arguments)) if style == "variadic" else len(arguments)
    parameters = [argument.declaration for argument in arguments[:named]]

    start = f"{result.kind.name} {name}"
    if style == "old":
        declaration = f"{start}()"
        head = f"{start}({', '.join(a.name for a in arguments)}) {'; '.join(parameters)};"
    else:
        declaration = head = f"{start}({', '.join(parameters + ['...'] * (style == 'variadic'))})"
    definitions.append(f"{declaration};")

    callee = [head, "{"]
    if style == "variadic":
        callee += [f"va_list list; va_start(list, a{named - 1});"]
        callee += [argument.fetch() for argument in arguments[named:]] + ["va_end(list);"]
    callee += [check for argument in arguments for check in argument.checks()]
    callee += [result.definition(), f"return {result.use()};", "}"]

    call = f"{name}({', '.join(argument.use() for argument in arguments)})"
    caller = [f"static void call_{name}(void)", "{"]
    caller += [argument.definition() for argument in arguments]
    caller += [f"{call};", f"{result.declaration} = {call};"] + result.checks() + ["}"]
    return callee, caller


def program(count):
    definitions, callees, callers = [], [], []
    for i in range(count):
        callee, caller = function(f"f{i}", definitions)
        callees += callee
        callers += caller

    # An x87 stack that overflows or underflows raises "invalid".
    main = ["int failures;", "int main(void)", "{"] + [f"call_f{i}();" for i in range(count)]
    main += ["CHECK(!fetestexcept(FE_INVALID));", "return failures != 0;", "}"]
    return [PRELUDE, *definitions, "#ifdef CALLEE", *callees, "#endif",
            "#ifdef CALLER", *callers, *main, "#endif"]


if __name__ == "__main__":
    random.seed(int(sys.argv[1]))
    print("\n".join(program(int(sys.argv[2]) if len(sys.argv) > 2 else 50)))

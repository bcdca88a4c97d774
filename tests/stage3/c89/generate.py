"""Writes a random C89 program, free of undefined behaviour, for c89 and gcc to compare notes on.

Usage: generate.py expressions|statements|effects|initializers|macros SEED

gcc needs -fwrapv for "statements" and "effects". The output of "macros" is for the preprocessor.
"""
import random
import sys

INTEGERS = ["char", "signed char", "unsigned char", "short", "unsigned short", "int", "unsigned",
            "long", "unsigned long"]
REALS = ["float", "double", "long double"]
EDGES = [0, 1, 2, 3, 7, 8, 127, 128, 255, 256, 32767, 32768, 65535, 2**31 - 1, 2**31, 2**32 - 1,
         2**32, 2**53 + 1, 2**63 - 1, 2**63, 2**63 + 1025, 2**64 - 1]
FIELDS = [("int", 1), ("unsigned", 1), ("int", 7), ("unsigned", 13), ("int", 31), ("unsigned", 31),
          ("int", 32), ("unsigned", 32), ("unsigned char", 3), ("short", 9)]
COMPARISONS = ["<", ">", "<=", ">=", "==", "!="]
pick = random.choice


def integer():
    value = pick(EDGES) if random.random() < 0.6 else random.getrandbits(pick([4, 16, 32, 64]))
    return hex(value) + pick(["", "", "U", "L", "UL"])


def real():
    digits = pick(["0.0", "1.0", "0.1", "2.5", "1e10", "3e-7", "16777217.0",
                   "%.*e" % (random.randrange(25), random.uniform(0, 1000))])
    return digits + pick(["", "f", "L"])


def expressions():
    """Each expression comes twice: with constants, to be folded, and with volatile variables."""
    leaves = []

    def leaf(kind, text):
        leaves.append((kind, text))
        return "{%d}" % (len(leaves) - 1)

    def whole(depth):
        if not depth:
            return leaf(pick(INTEGERS), pick(["", "~"]) + integer())
        a, b = whole(depth - 1), whole(random.randrange(depth))
        wide = pick(["(unsigned)", "(unsigned long)"])
        return "(%s)" % pick([
            lambda: f"{a} {pick(['&', '|', '^', '&&', '||'] + COMPARISONS)} {b}",
            lambda: f"{wide}{a} {pick('+-*')} {wide}{b}",
            lambda: f"(signed char){a} {pick('+-*')} (short){b}",
            lambda: f"{a} {pick('/%')} ({pick(['', '-'])}({b} & 255 | 2))",
            lambda: f"{wide}{a} << ({b} & 31)",
            lambda: f"{a} >> ({b} & 31)",
            lambda: f"{pick(['~', '!', '+', '-' + wide, '(%s)' % pick(INTEGERS)])}{a}",
            lambda: f"{whole(depth - 1)} ? {a} : {b}",
            lambda: f"{floating(depth - 1)} {pick(COMPARISONS)} {floating(depth - 1)}",
            lambda: f"(unsigned long)(({pick(REALS)})(unsigned long){a} * 0.75f)",
            lambda: f"(long)(({pick(REALS)})(long){a} / 3)",
        ])()

    def floating(depth):
        if not depth:
            return leaf(pick(REALS), pick(["", "-"]) + real())
        a = floating(depth - 1)
        b = pick([floating, whole])(random.randrange(depth))
        return "(%s)" % pick([f"{a} {pick('+-*/')} {b}", f"{b} {pick('+-*/')} {a}", f"-{a}",
                              f"({pick(REALS)}){b}", f"{b} ? {a} : {b}"])

    print("#include <stdio.h>")
    print("void whole(long v, int size) { printf(\"%lx %d\\n\", v, size); }")
    print("void real(long double v, int size)")
    print("{ if (v != v) puts(\"nan\"); else printf(\"%.25Le %d\\n\", v, size); }")
    print("int main(void) {")
    for _ in range(300):
        leaves.clear()
        show, text = pick([("whole", whole), ("real", floating)])
        text = text(random.randrange(1, 5))
        print("{", *(f"volatile {kind} v{i} = {value};" for i, (kind, value) in enumerate(leaves)))
        for form in ([f"(({kind}){value})" for kind, value in leaves],
                     [f"v{i}" for i in range(len(leaves))]):
            print(f"{show}({text.format(*form)}, sizeof {text.format(*form)}); ")
        print("}")
    print("return 0; }")


def statements():
    """Assignments of every kind, to objects that are reached in every way."""
    count = len(INTEGERS)

    def place(depth):
        i = random.randrange(count)
        index = f"{value(depth - 1)} & 3" if depth else pick(["0", "3", "k"])
        return pick([f"local{i}", f"local{i}", f"global{i}", f"array{i}[{index}]", f"*pointer{i}",
                     f"pointer{i}[{index}]", f"records[{index}].m{i}", f"record->m{i}", f"own.m{i}",
                     f"records[{index}].f{random.randrange(len(FIELDS))}",
                     f"own.f{random.randrange(len(FIELDS))}"])

    def value(depth):
        if depth <= 0:
            return pick([integer(), place(0), place(0)])
        a, b = value(depth - 1), value(random.randrange(depth))
        choices = [place(depth), f"{a} {pick(['+', '-', '*', '&', '|', '^'])} {b}",
                   f"{a} {pick(COMPARISONS + ['&&', '||'])} {b}", f"{a} >> ({b} & 15)",
                   f"{a} {pick('/%')} {pick(['8', '7', '4U', '1', '16L'])}",
                   f"{a} ? {b} : {place(0)}",
                   f"{pick(['-', '~', '!', '(%s)' % pick(INTEGERS)])}({a})"]
        return "(%s)" % pick(choices + [f"same({a})", "copy(own).m5"] * has_calls)

    def statement():
        target = place(random.randrange(2))
        change = pick([f"{target} {pick(['', '', '+', '-', '*', '&', '|', '^'])}= {value(3)}",
                       f"{target} {pick(['<<', '>>', '/', '%'])}= ({value(1)} & 7) + 1",
                       f"({target}){pick(['++', '--'])}", f"{pick(['++', '--'])}{target}"])
        cases = "".join(f"case {n}: sum += {n * n + 1}; {pick(['', 'break;'])}"
                        for n in random.sample(range(-9, pick([9, 300])), random.randrange(12)))
        return pick([f"{change};", f"sum = sum * 31 + ({change});", f"if ({value(2)}) {change};",
                     f"for (k = 0; k < 3; k++) {change};", f"sum += {value(3)};",
                     f"switch ({value(1)} % 16) {{ {cases} default: sum++; }}",
                     pick(["own = *record;", "records[k] = own;", f"{change};"])])

    print("#include <stdio.h>\nstruct record {")
    print(*(f"{kind} m{i};" for i, kind in enumerate(INTEGERS)))
    print(*(f"{kind} f{i} : {width};" for i, (kind, width) in enumerate(FIELDS)), "} records[4];")
    print(*(f"{kind} global{i}, array{i}[4];" for i, kind in enumerate(INTEGERS)))
    print("long same(long x) { return x; } struct record copy(struct record r) { return r; }")
    for function in range(20):
        has_calls = function % 2
        print(f"unsigned long f{function}(struct record *record, struct record own) {{")
        print("unsigned long sum = 0; int k = 0;")
        print(*(f"{kind} local{i} = {integer()}, *pointer{i} = array{i};"
                for i, kind in enumerate(INTEGERS)))
        print(*(statement() for _ in range(40)), sep="\n")
        print("return sum", *(f"+ local{i} + global{i} + own.m{i}" for i in range(count)), "; }")
    print("int main(void) {")
    print(*(f"printf(\"%lx\\n\", f{n}(records + {n % 4}, records[1]));" for n in range(20)))
    print("return 0; }")


def effects():
    """Side effects deep within expressions. Each expression names an object at most once."""
    kinds = INTEGERS + REALS
    unused, variables = [], []

    def place(depth, among):
        """An object of one of these kinds."""
        suitable = [item for item in unused if item[1] in among]
        local = [item for item in suitable if item[0][0] == "v"]
        name, kind = pick(local if local and random.random() < 0.5 else suitable)
        unused.remove((name, kind))
        return name.replace("@", f"{whole(depth - 1)} & 3") if "@" in name else name

    def whole(depth):
        if depth <= 0:
            return place(0, INTEGERS) if random.random() < 0.7 else integer()

        def a():
            return whole(depth - 1)

        def b():
            return whole(random.randrange(depth))

        def target():
            return place(depth, INTEGERS)

        def far():
            return pick(["0x7fffffff", "0x40000000", "0x80000000L", "8", "0x3fffffffL"])

        return "(%s)" % pick([
            lambda: f"{a()} {pick(['+', '-', '*', '&', '|', '^', '&&', '||'] + COMPARISONS)} {b()}",
            lambda: f"{b()} {pick(['+', '-', '*', '&', '<', ','])} {a()}",
            lambda: f"{b()} {pick(['<<', '>>', '/', '%'])} (({a()} & 15) + 1)",
            lambda: f"{target()} {pick(['', '', '+', '-', '*', '&', '|', '^'])}= {a()}",
            lambda: f"{target()} {pick(['<<', '>>', '/', '%'])}= ({a()} & 7) + 1",
            lambda: pick(["(%s)++", "(%s)--", "++%s", "--%s"]) % target(),
            lambda: f"{pick(['-', '~', '!', '(%s)' % pick(INTEGERS)])}{a()}",
            lambda: f"{a()} ? {b()} : {b()}",
            lambda: f"(void){floating(depth - 1)}, {a()}",
            lambda: f"{floating(depth - 1)} {pick(COMPARISONS)} {floating(depth - 1)}",
            lambda: f"({pick(INTEGERS)})(({a()} & 63) * 1.5{pick(['', 'f', 'L'])})",
            lambda: f"&wide[{a()} & 3] - (wide + 3 - ({b()} & 3))",
            lambda: f"(long)wide {pick('+-')} {far()} + {a()} {pick('+-')} {far()} - (long)wide",
            lambda: f"{record(depth - 1)}.{pick(['n', 'bits', 'text[2]'])}",
        ] + [lambda: f"mix({a()}, {floating(depth - 1)}, {record(0)}, {b()})"] * has_calls)()

    def floating(depth):
        if depth <= 0:
            return place(0, REALS) if random.random() < 0.7 else real()
        a, b = lambda: floating(depth - 1), lambda: pick([floating, whole])(random.randrange(depth))
        return "(%s)" % pick([
            lambda: f"{a()} {pick('+-')} {b()}", lambda: f"{b()} {pick('+-')} {a()}",
            lambda: f"{place(depth, REALS)} {pick(['', '+', '-'])}= {b()}",
            lambda: f"{place(depth, REALS)} {pick('*/')}= 0.75",
            lambda: pick(["(%s)++", "--%s"]) % place(depth, REALS),
            lambda: f"({pick(REALS)})-{b()}", lambda: f"{b()} ? {a()} : {b()}"])()

    def record(depth):
        if depth <= 0:
            return place(0, ["Item"])
        return "(%s)" % pick([
            lambda: f"{place(depth, ['Item'])} = {record(depth - 1)}",
            lambda: f"{whole(depth - 1)} ? {record(depth - 1)} : {record(0)}",
            lambda: f"{whole(depth - 1)}, {record(depth - 1)}",
        ] + [lambda: f"item({whole(depth - 1)})"] * has_calls)()

    def expression(rule):
        unused[:] = variables
        try:
            return rule(random.randrange(1, 5))
        except IndexError:  # it ran out of objects
            return expression(rule)

    def block(depth):
        """Its locals compete for registers with those of the blocks around and beside it."""
        own = [(f"v{next(serial)}", pick(kinds)) for _ in range(random.randrange(1, 7))]
        lines = [f"{kind} {name} = {random.randrange(100)};" for name, kind in own]
        variables.extend(own)
        for _ in range(6):
            lines.append(pick([
                lambda: f"sum = sum * 31 + {expression(whole)};",
                lambda: f"{expression(pick([whole, floating, record]))};",
                lambda: f"sum += {expression(floating)} > 50;",
            ] + [lambda: f"if ({expression(whole)}) {block(depth - 1)} else {block(depth - 1)}",
                 lambda: f"{{ int n; for (n = 0; n < 2; n++) {block(depth - 1)} }}",
                 ] * (depth > 0))())
        del variables[-len(own):]
        return "{\n%s\n}" % "\n".join(lines + [f"sum += {name} > 9;" for name, _ in own])

    serial = iter(range(10**6))
    size = pick([3, 21, 150])
    print("#include <stdio.h>")
    print(f"typedef struct {{ short n; int bits : 5; char text[{size}]; }} Item;")
    print("Item wide[4];",
          "Item item(long n) { Item i = {0}; i.bits = i.n = i.text[2] = n; return i; }")
    print("long mix(char a, float b, Item c, long d) { return a + (b > 9) + c.bits + d; }")
    print("struct all {", *(f"{kind} f{i} : {width};" for i, (kind, width) in enumerate(FIELDS)))
    members = kinds + ["Item"] * 3
    print(*(f"{kind} m{i};" for i, kind in enumerate(members)), "} one, many[4], more[4];")
    for owner in "one.", "many[@].", "near->", "far[@].":
        variables += [(f"{owner}m{i}", kind) for i, kind in enumerate(members)]
        variables += [(f"{owner}f{i}", "int") for i in range(len(FIELDS))]
    for function in range(12):
        has_calls = function % 2
        print(f"unsigned long f{function}(struct all *near, struct all *far) {{")
        print("unsigned long sum = 0;", block(2), "return sum; }")
    print("int main(void) { static struct all other;")
    print(*(f"printf(\"%lx\\n\", f{n}(&other, more));" for n in range(12)), "return 0; }")


def initializers():
    """Nested aggregates, partly filled, with inner braces at random; static and automatic."""
    def new_type(depth):
        """Returns (name, parts). A part is (accessor, type); a scalar has none."""
        if not depth or random.random() < 0.2:
            return pick(INTEGERS + REALS + ["char *"]), []
        if random.random() < 0.4:
            element, length = new_type(depth - 1), random.randrange(1, 4)
            name = f"type{next(serial)}"
            print(f"typedef {element[0]} {name}[{length}];")
            return name, [(f"[{i}]", element) for i in range(length)]
        keyword, members, parts = pick(["struct", "struct", "union"]), [], []
        for i in range(random.randrange(1, 5)):
            kind, width = pick(FIELDS)
            member = pick([(kind, []), new_type(depth - 1), new_type(depth - 1)])
            members.append(f"{member[0]} m{i}" + (f" : {width};" if member[0] == kind else ";"))
            members.append(pick(["", "", "", "int : 0;", "unsigned : 5;"]))
            parts.append((f".m{i}", member))
        name = f"type{next(serial)}"
        print(f"typedef {keyword} {{", *members, f"}} {name};")
        return name, parts if keyword == "struct" else parts[:1]

    def initializer(name, parts, braced, may_stop=False):
        if name == "char *":
            return pick(["0", '"text"', "letters + 2", "&letters[1]", '"text" + 1'])
        if not parts:
            return real() if name in REALS else integer()
        if parts[0] == ("[0]", ("char", [])) and random.random() < 0.7:
            return '"%s"' % "xyz"[:random.randrange(len(parts) + 1)]
        used = parts[:random.randrange(1, len(parts) + 1)] if braced or may_stop else parts
        items = [initializer(*part, (braced or i > 0) and random.random() < 0.5,
                             (braced or may_stop) and i + 1 == len(used))
                 for i, (_, part) in enumerate(used)]
        return "{%s%s}" % (", ".join(items), pick(["", ","])) if braced else ", ".join(items)

    def show(path, name, parts):
        for accessor, part in parts:
            show(path + accessor, *part)
        if name == "char *":
            print(f'puts({path} ? {path} : "null");')
        elif not parts:
            print(f'printf("%.22Lg\\n", (long double){path});')

    serial = iter(range(10**6))
    print('#include <stdio.h>\nchar letters[] = "abcd";')
    for function in range(60):
        name, parts = new_type(3)
        text = initializer(name, parts, True)
        print(f"void f{function}(void) {{ static {name} kept = {text}; {name} fresh = {text};")
        print('printf("size %d\\n", (int)sizeof kept);')
        show("kept", name, parts)
        show("fresh", name, parts)
        print("}")
    print("int main(void) {", *(f"f{n}();" for n in range(60)), "return 0; }")


def macros():
    """Macros that name one another and themselves, with #, ## and calls that span expansions."""
    objects, functions = ["A", "B", "C", "AB", "xA"], ["F", "G", "H", "xF"]

    def soup(depth, parameters):
        def item():
            word = pick(objects + functions + ["x", "1", "+"] + parameters * 3)
            if depth and random.random() < 0.4:
                return f"{pick(functions + [word])}({soup(depth - 1, parameters)})"
            if parameters and random.random() < 0.2:
                return pick(["#p", "x ## A", "A ## B", "x ## F", "JOIN(x, A)", '"a\\n"'])
            return word
        return " ".join(item() for _ in range(random.randrange(4)))

    print("#define JOIN(a, b) a ## b")
    for _ in range(40):
        for name in objects:
            print(f"#undef {name}\n#define {name} {soup(1, [])}")
        for name in functions:
            print(f"#undef {name}\n#define {name}(p) {soup(1, ['p'])}")
        print(soup(2, []), ";")


random.seed(int(sys.argv[2]))
{"expressions": expressions, "statements": statements, "effects": effects,
 "initializers": initializers, "macros": macros}[sys.argv[1]]()

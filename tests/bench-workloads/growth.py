"""Programs of any length, in each of the chain's languages: a chain of small functions."""

TINYCC_LINES = 31000


def repeat(template, lines):
    """The template's {0} is the function's number, and {1} that of the one before."""
    count = lines // template.count("\n")
    return "".join(template.format(i + 1, i) for i in range(count)), count


def assembly(lines, root):
    text, last = repeat("f{0}:\nmov rax, rdi\n.a:\ndec rax\njne .a\ncall f{1}\nret\n", lines)
    return f'include "{root}/stage0/lib/program.asm"\nf0:\nret\n{text}main:\ncall f{last}\nret\n'


def b(lines, _):
    text, last = repeat("global g{0};\nf{0}(n) {{\n    auto i = 0;\n    while (i < n)\n"
                        "        g{0} = g{0} + i++;\n    return f{1}(n);\n}}\n", lines)
    return f"f0(n) {{ return n; }}\n{text}main(count, arguments) {{ return f{last}(0); }}\n"


def c(lines, _):
    text, last = repeat("#define M{0}(x) ((x) * {0})\nstruct s{0} {{ int a; long b; }} g{0};\n"
                        "int f{0}(int n)\n{{\n    int i;\n    for (i = 0; i < n; i++)\n"
                        "        g{0}.b += M{0}(i);\n    return f{1}(n);\n}}\n", lines)
    return f"int f0(int n) {{ return n; }}\n{text}int main(void) {{ return f{last}(0); }}\n"

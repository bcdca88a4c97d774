"""Prints numbers that are hard to round: ties between neighbours, and numbers just beside them."""
import random
import sys

sys.set_int_max_str_digits(0)
random.seed(1)


def around_tie(significand, exponent):
    """The tie between significand and the next, times 2**exponent."""
    odd, exponent = 2 * significand + 1, exponent - 1
    digits, tens = (odd << exponent, 0) if exponent >= 0 else (odd * 5**-exponent, exponent)
    extra = random.choice([1, 1, 30, 13000 if random.random() < 0.05 else 300])
    print(f"{digits}e{tens}")
    print(f"{digits}.{'0' * extra}1e{tens}")
    print(f"{digits - 1}.{'9' * extra}e{tens}")


for bits, least, most, count in (24, -149, 104, 400), (53, -1074, 971, 400), (64, -16445, 16320, 12):
    top = 1 << bits
    for significand in 0, 1, 2, top // 2 - 1, top - 1:
        around_tie(significand, least)
    for significand in top - 2, top - 1:
        around_tie(significand, most)
        around_tie(significand, 0)
    for _ in range(count):
        around_tie(random.randrange(top // 2, top), random.randint(least, most))
        around_tie(random.getrandbits(random.randint(1, bits)), least)
    for _ in range(400):
        around_tie(random.randrange(top // 2, top), random.randint(-100, 40))
for _ in range(3000):
    whole, part = (random.getrandbits(random.randint(1, 70)) for _ in range(2))
    print(f"{random.choice('+- ')}{whole}.{part}E{random.randint(-350, 320):+}")
print(f"0.{'0' * 100000}1e100001", f"1{'0' * 100000}e-100000", "7" * 100000, sep="\n")
print("|-|.|-.|+.e1|e1|-0|0e999999999999999999999|1e|1e+|1e+x|1.2.3|1.e1|.5|\t 1|- 1|00.010".replace("|", "\n"))
print("1e99999999999999999999999 -1e-99999999999999999999999 1e4933 1e-4951 1e309".replace(" ", "\n"))

"""Feeds damaged copies of sample files to a reader, which must succeed or fail cleanly.

Usage: fuzz.py SEED COUNT SAMPLE COMMAND...      (the damaged copy is ./input)
"""
import random
import subprocess
import sys


def damage(data):
    data = bytearray(data)
    for _ in range(random.choice([1, 1, 2, 8])):
        at = random.randrange(min(len(data), random.choice([80, 600, len(data)])))
        kind = random.randrange(8)
        if kind == 0:
            del data[at + 1:]
        elif kind == 1:
            data[at:at + 8] = random.choice([b"\xff", b"\0", b"7", b"-1 "]) * 8
        elif kind == 2:
            data[at] = random.choice(b"/.0129xgL \n")
        else:
            data[at] ^= 1 << random.randrange(8)
    return data


def mend_tar_checksums(data):
    """Lets the damage in a tar header reach the code behind the checksum."""
    for at in range(0, len(data) - 511, 512):
        if data[at + 257:at + 262] == b"ustar":
            data[at + 148:at + 156] = b" " * 8
            data[at + 148:at + 155] = b"%06o\0" % sum(data[at:at + 512])
    return data


seed, count, sample, *command = sys.argv[1:]
random.seed(seed)
with open(sample, "rb") as file:
    original = file.read()
refused = 0
for number in range(int(count)):
    with open("input", "wb") as file:
        file.write(mend_tar_checksums(damage(original)))
    result = subprocess.run(command, capture_output=True, timeout=20, check=False)
    if result.returncode not in (0, 1) or bool(result.stderr) != bool(result.returncode):
        sys.exit(f"case {number}: status {result.returncode}\n{result.stderr.decode('latin-1')}")
    refused += result.returncode
if not refused:
    sys.exit("no damage was noticed")

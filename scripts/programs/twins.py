"""The SLS programs of this directory in plain Python. Usage: twins.py loop|sieve|sort"""

import sys


def loop() -> None:
    total = 0
    x = 0.0
    for i in range(3_000_000):
        total = (total + i * i) % 1_000_003
        x += i * 0.5
    print(total)
    print(x)


def sieve() -> None:
    limit = 3_000_000
    crossed = [False] * limit
    count = 0
    for i in range(2, limit):
        if not crossed[i]:
            count += 1
            for j in range(i * i, limit, i):
                crossed[j] = True
    print(count)


def sort() -> None:
    size = 4000
    v = [1]
    for i in range(1, size):
        v.append((v[i - 1] * 1103 + 12345) % 65537)
    for i in range(1, size):
        key = v[i]
        j = i
        while j > 0 and v[j - 1] > key:
            v[j] = v[j - 1]
            j -= 1
        v[j] = key
    print([v[0], v[size // 2], v[size - 1]])


if __name__ == "__main__":
    {"loop": loop, "sieve": sieve, "sort": sort}[sys.argv[1]]()

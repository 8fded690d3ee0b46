import math
import random
from typing import Any


def generate(data: dict[str, Any]) -> None:
    m = random.choice([52, 55, 56, 63])
    data["params"]["m"] = m
    data["params"]["a"] = random.choice([a for a in range(5, 41) if math.gcd(a, m) == 1])

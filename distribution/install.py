"""Installs the checkout into the running environment, even where there is no C compiler."""

import argparse
import subprocess
import sys

from requirements import ROOT, declared, pip

NEEDS_COMPILER = "durable-rules"
WITHOUT_IT = """\
durable-rules could not be built: it needs a C compiler. The plain matcher will serve; the results are the same.
Не удалось собрать durable-rules: нужен компилятор C. Будет работать простой сопоставитель (plain); результаты те же."""


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("extras", nargs="*")
    parser.add_argument("--oldest", action="store_true", help="the least version of each that the product declares")
    asked = parser.parse_args()
    needed = [one for one in declared(*asked.extras) if not one.startswith(NEEDS_COMPILER)]
    oldest = [one.replace(">=", "==") for one in declared() if ">=" in one] if asked.oldest else []
    pip("install", *needed, *oldest)
    pip("install", "--no-deps", "--editable", ROOT)
    compiled = [one for one in declared() if one.startswith(NEEDS_COMPILER)]
    if subprocess.run([sys.executable, "-m", "pip", "install", *compiled], capture_output=True).returncode:
        print(WITHOUT_IT, file=sys.stderr)


if __name__ == "__main__":
    main()

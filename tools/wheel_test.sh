#!/usr/bin/env bash
# Builds the wheel, installs it outside the checkout, and uses it as a student and as an instructor.
set -euo pipefail
checkout="$(cd "$(dirname "$0")/.." && pwd)"
scratch="$(mktemp -d)"
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
export TUTOR_HOME="$scratch/home"

"${PYTHON:-python3}" -m venv env
env/bin/pip wheel --quiet --no-deps --wheel-dir dist "$checkout"
env/bin/pip install --quiet --constraint "$checkout/constraints.txt" dist/*.whl
cp -r "$checkout/examples" .

expect() { grep -F -- "$1" > /dev/null || { echo "The installed wheel did not give: $1" >&2; exit 1; }; }

printf '1/(1+0.001t)\n0.999\n0.909\n' | env/bin/tutor quiz ch52-2 | expect "2 of 2 parts right"
env/bin/tutor key examples/hw3.yaml --student 00417 --out key.pdf | expect "Wrote key.pdf"
head -c 5 key.pdf | expect "%PDF-"
env/bin/tutor grade examples/hw3.yaml examples/answers.csv | expect "Marked 4 of 5 students"

env/bin/tutor export site ch52-2 --variants 1 --single | expect "Wrote site/index.html"

env/bin/tutor export gradescope examples/hw3.yaml --out autograder.zip | expect "Wrote"
mkdir -p root/submission
env/bin/python -m zipfile -e autograder.zip root/source
echo "concepts-2.c: 66.7 h" > root/submission/answers.txt
echo '{"users": [{"email": "ada@example.edu", "sid": null}]}' > root/submission_metadata.json
PIP_QUIET=1 PIP_CONSTRAINT="$checkout/constraints.txt" bash root/source/setup.sh
(cd root && bash source/run_autograder)
head -n 2 root/results/results.json | expect '"score": 1,'
echo "The installed wheel works."

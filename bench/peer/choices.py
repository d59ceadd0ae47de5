#!/usr/bin/env python3
"""Times the loop's choices against its defaults on benchmark.json, from the project's root.

Each cell holds the warm time as a multiple of the defaults', then the iterations and the planewaves.
"""
import json
import pathlib
import subprocess

CHOICES = [[], ["--theta", "0.9"], ["--theta", "0.99"], ["--zeta", "0.05"], ["--no-check"], ["--marking", "uniform"]]


def solve(problem, flags):
    command = ["./planewave", "solve", "--potential", problem["potential"], "--count", str(problem["count"]),
               "--tol", str(problem["tol"]), "--repeat", "6", "--quiet", "--json", *flags]
    return json.loads(subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True).stdout)


def main():
    problems = json.loads(pathlib.Path(__file__).with_name("benchmark.json").read_text())
    print("| Problem | " + " | ".join(f"`{' '.join(flags)}`" if flags else "Defaults" for flags in CHOICES) + " |")
    print("|---" * (1 + len(CHOICES)) + "|")
    for name, problem in problems.items():
        results = [solve(problem, flags) for flags in CHOICES]
        cells = [f"{r['seconds'] / results[0]['seconds']:.1f}; {len(r['history'])}; {r['basisSize']:,}" for r in results]
        print(f"| {name} | " + " | ".join(cells) + " |", flush=True)


if __name__ == "__main__":
    main()

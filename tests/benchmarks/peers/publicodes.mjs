// Run by compare.py beside the installed package: a job as JSON on stdin, times and answers on stdout.
import { readFileSync } from "node:fs";
import Engine from "publicodes";

const { rules, situations, wanted, rounds } = JSON.parse(readFileSync(0, "utf8"));

function best(work) {
  let seconds = Infinity;
  let result;
  for (let round = 0; round < rounds; round++) {
    const start = process.cpuUsage();
    result = work();
    const { user, system } = process.cpuUsage(start);
    seconds = Math.min(seconds, (user + system) / 1e6);
  }
  return [seconds, result];
}

function answer(engine, situation) {
  engine.setSituation(situation);
  return wanted.map((name) => engine.evaluate(name).nodeValue);
}

// Strict mode parses a situation in one pass, and stops at a faulty one.
const compile = () => new Engine(JSON.parse(rules), { strict: true });
const engine = compile();
const [seconds, answers] = best(() => situations.map((situation) => answer(engine, situation)));
const [load] = best(() => answer(compile(), situations[0]));
console.log(JSON.stringify({ node: process.versions.node, load, seconds, answers }));

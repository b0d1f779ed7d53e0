// Starts, follows and stops a search.
import { get, oneAtATime, post, watch } from "../core/api.js";
import { byId, control, offer } from "../core/dom.js";
import { changesOfRun, same, withLayout } from "../core/draft.js";
import { given, showFields } from "../core/parameters.js";
import { onServices, services } from "../core/services.js";
import { isOpen, on, withSession } from "../core/session.js";
import { capital } from "../core/words.js";

/** @import { Session } from "../core/session.js" */
/** @import { Job } from "../core/types.js" */

const RETRY_MILLIS = 1000;

let isStarting = false;
let isHall = false;

const strategies = () => (isHall ? services.blockStrategies : services.strategies);

/** @param {Session} session */
async function solve(session) {
  await session.edits;
  const numbers = session.runs.map(({ label }) => Number(/^Run (\d+)$/.exec(label ?? "")?.[1] ?? 0));
  const values = [
    ["label", `Run ${Math.max(session.runs.length, ...numbers) + 1}`],
    ["strategy", control("strategy").value],
    ["timeLimit", control("time-limit").value],
    ["seed", control("seed").value],
    ["maxSteps", control("max-steps").value],
    ["tradeoff", String(session.knowsToday && control("with-curve").checked)],
    ...[...given(byId("parameters"))].map(([name, value]) => [`set.${name}`, value]),
  ];
  const query = new URLSearchParams(values.filter(([, value]) => value !== ""));
  /** @type {Job} */
  const job = await post(`${session.path}/jobs?${query}`, session.version.draft);
  return job;
}

/**
 * Keeps a job's best layout on the floor until the job ends. Undo then leads to the layout before.
 * @param {Session} session
 * @param {Job} started
 */
async function follow(session, started) {
  const { signal } = session.closing;
  let job = started;
  const showBest = oneAtATime(async () => {
    const draft = withLayout(changesOfRun(session.problem, job), job.result);
    if (same(draft, session.version.draft)) return;
    session.version = await session.assessed(draft);
    session.tell("layout");
  });
  /** @param {Job} latest */
  const show = (latest) => {
    job = latest;
    session.search = job;
    session.tell("search");
    showBest();
  };
  session.remember();
  // A block's controls would cover the progress and the curve.
  if (isHall) session.select(undefined);
  try {
    show(job);
    session.tell("layout");
    while (isOpen(job) && !signal.aborted) {
      // Without a stream, polling does the same more slowly.
      await watch(job.id, show, signal).catch(
        () => new Promise((resolve) => setTimeout(resolve, RETRY_MILLIS)),
      );
      if (isOpen(job)) show(await get(`/jobs/${job.id}`));
    }
    await showBest();
  } finally {
    session.lastRun = isOpen(job) ? { ...job, state: "interrupted" } : job;
    session.search = undefined;
    session.tell("layout", "search");
  }
  if (signal.aborted) return;
  await session.save();
  await session.loadRuns();
}

byId("solve-form").onsubmit = withSession(async (session, event) => {
  event.preventDefault();
  if (session.search) {
    await post(`/jobs/${session.search.id}/cancel`);
  } else if (!isStarting) {
    isStarting = true;
    const job = await solve(session).finally(() => {
      isStarting = false;
    });
    await follow(session, job);
  }
});

function showStrategy() {
  const strategy = strategies().find(({ name }) => name === control("strategy").value);
  byId("strategy-note").textContent = capital(strategy?.description ?? "");
  showFields(byId("parameters"), strategy?.parameters ?? []);
}

function showStrategies() {
  offer(
    "strategy",
    strategies().map(({ name }) => [name, name]),
    "auto",
  );
  showStrategy();
}

onServices(showStrategies);
on(["open"], ({ problem }) => {
  isHall = problem.hall !== undefined;
  byId("show-steps").hidden = isHall;
  showStrategies();
});
byId("strategy").onchange = showStrategy;

on(["search", "layout"], ({ search, knowsToday, version }) => {
  const hasFixed = Object.values(version.draft.fixed ?? {}).some(Boolean);
  byId("solve").textContent = search ? "Stop" : hasFixed ? "Solve the rest" : "Solve";
  byId("solve").classList.toggle("danger", search !== undefined);
  byId("curve-choice").hidden = !knowsToday;
});

// A search that was started before the page was closed is picked up again.
on(["runs"], async (session) => {
  const running = session.runs.findLast((run) => isOpen(run) && !session.isOutdated(run));
  /** @type {Job | undefined} */
  const job = running && !session.search ? await get(`/jobs/${running.id}`) : undefined;
  if (job && !session.search) await follow(session, job);
});

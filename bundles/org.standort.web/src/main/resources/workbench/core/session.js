// The open problem, the versions of its draft, and who wants to hear of changes.
import { get, oneAtATime, post, send } from "./api.js";
import {
  assignmentOf,
  changesOf,
  changesOfRun,
  isForbidden,
  layoutOf,
  same,
  sameLayout,
  withFixed,
  withForbidden,
  withLayout,
  withPin,
} from "./draft.js";
import { onServices } from "./services.js";

/** @import { Assessment, Draft, Job, JobHead, JobLine, Problem, Version } from "./types.js" */
/** @typedef {"open" | "layout" | "trial" | "selection" | "search" | "runs" | "notice"} Topic */

const MAX_UNDO = 200;

/** @type {{topics: Topic[], listener: (session: Session) => unknown}[]} */
const listeners = [];

/** @type {Session | undefined} */
let current;

/**
 * @param {Topic[]} topics
 * @param {(session: Session) => unknown} listener
 */
export function on(topics, listener) {
  listeners.push({ topics, listener });
}

/**
 * An event handler that runs only while a problem is open.
 * @template [E=Event]
 * @param {(session: Session, event: E) => unknown} action
 * @returns {(event: E) => void}
 */
export const withSession = (action) => (event) => {
  if (current) action(current, event);
};

onServices(() => current?.reprice());

export function closeSession() {
  current?.closing.abort();
  current = undefined;
}

/** @param {{state: string}} job */
export const isOpen = ({ state }) => state === "queued" || state === "running";

/**
 * Opens a problem with the draft that the server keeps for it, or else with its first layout.
 * @param {Problem} problem
 */
export async function openSession(problem) {
  /** @type {Assessment} */
  const first = await post(`/problems/${problem.id}/assess`);
  const session = new Session(problem, { ...first, draft: layoutOf(first) });
  if (problem.draft && !same(problem.draft, {})) {
    session.version = await session.assessed(await session.adapted(problem.draft));
    session.past.push(session.first.draft);
  }
  closeSession();
  current = session;
  session.tell("open", "layout", "selection", "search", "notice");
  await session.loadRuns();
  return session;
}

export class Session {
  /**
   * @param {Problem} problem
   * @param {Version} first
   */
  constructor(problem, first) {
    this.problem = problem;
    this.path = `/problems/${problem.id}`;
    this.first = first;
    /** Whether today's layout has a price to compare with. */
    this.knowsToday = first.costs.total.before !== undefined;
    /** Whether the first version is today's layout, which it is unless that has a forbidden placement. */
    this.startsToday = this.knowsToday && first.costs.moves === 0;
    /** What is on the floor. During a search, it is the best layout so far. */
    this.version = first;
    /** @type {Version | undefined} What the floor would be if the block in hand were put down. */
    this.trial = undefined;
    /** @type {Draft[]} */
    this.past = [];
    /** @type {Draft[]} */
    this.future = [];
    /** @type {Job | undefined} The search that is running. */
    this.search = undefined;
    /** @type {Job | undefined} The run that was last shown. */
    this.lastRun = undefined;
    /** @type {number | undefined} */
    this.selected = undefined;
    /** @type {JobLine[]} */
    this.runs = [];
    /** @type {string[]} What had to change for the last draft or run to fit the data. */
    this.notes = [];
    /** @type {Promise<unknown>} */
    this.edits = Promise.resolve();
    this.closing = new AbortController();
  }

  /** The run that was made with the data and rules on the floor, if there is one. */
  get run() {
    return this.lastRun && this.#fits(this.lastRun) ? this.lastRun : undefined;
  }

  /** The search or run that found the layout on the floor, at the cost that it has there. */
  get finder() {
    const found = this.run?.result;
    const isFound = found && sameLayout(found, this.version) && same(found.terms, this.version.terms);
    return this.search ?? (isFound ? this.run : undefined);
  }

  /** @param {JobHead} run */
  isOutdated(run) {
    return (run.revision ?? run.problemId) !== this.problem.revision;
  }

  /** @param {JobHead} run */
  #fits(run) {
    const changes = changesOf(this.version.draft);
    return !isOpen(run) && !this.isOutdated(run) && same(changesOfRun(this.problem, run), changes);
  }

  /** @param {Topic[]} changed */
  tell(...changed) {
    if (this !== current) return;
    for (const { topics, listener } of listeners) {
      if (topics.some((topic) => changed.includes(topic))) listener(this);
    }
  }

  /**
   * A draft of any age as it fits the data.
   * @param {Draft} draft
   */
  async adapted(draft) {
    /** @type {{scenario: Draft, notes: string[]}} */
    const { scenario, notes } = await post(`${this.path}/adapt`, draft);
    this.notes = notes;
    this.tell("notice");
    return scenario;
  }

  /**
   * @param {Draft} changed
   * @returns {Promise<Version>}
   */
  async assessed(changed) {
    const start = this.first.draft;
    const draft = { ...start, ...withLayout(changed, changed) };
    /** @type {Assessment} */
    const answer = await post(`${this.path}/assess`, {
      ...draft,
      against: this.knowsToday ? undefined : (start.blocks ?? start.assignment),
    });
    return { ...answer, draft };
  }

  /** The first layout is left out, so that new data can bring another. */
  save = oneAtATime(() => {
    const { draft } = this.version;
    const isFirst = sameLayout(this.version, this.first);
    return send("PUT", `${this.path}/draft`, isFirst ? changesOf(draft) : draft);
  });

  /** @param {Version} version */
  async show(version) {
    this.version = version;
    await this.save().finally(() => this.tell("layout"));
    await this.#findRun();
  }

  /** Plug-ins come and go, so a cost from earlier may not compare with one from now. */
  reprice() {
    return this.#inTurn(async () => {
      const { draft } = this.version;
      const version = await this.assessed(draft);
      // A search may have put a newer layout on the floor meanwhile.
      if (draft !== this.version.draft) return;
      this.version = version;
      this.tell("layout");
    });
  }

  /**
   * Runs edits one after another, so that each builds on the last.
   * @param {() => unknown} edit
   */
  #inTurn(edit) {
    const done = this.edits.then(edit);
    this.edits = done.catch(() => {});
    return done.then(() => {});
  }

  /** Lets undo come back to what is on the floor. */
  remember() {
    this.past = [...this.past, this.version.draft].slice(-MAX_UNDO);
    this.future = [];
  }

  /** @param {(draft: Draft) => Draft | Promise<Draft>} change */
  edit(change) {
    return this.#inTurn(async () => {
      if (this.search) throw new Error("Stop the search first.");
      const version = await this.assessed(await change(this.version.draft));
      this.remember();
      await this.show(version);
    });
  }

  /** @param {Job} job Puts its layout on the floor, with its rules. */
  useRun(job) {
    return this.edit(() => {
      this.lastRun = job;
      return this.adapted(withLayout(changesOfRun(this.problem, job), job.result));
    });
  }

  /**
   * Why a facility may not swap with what stands on a location; empty if it may. Other rules may be
   * broken on the way to a better layout, and are only pointed out.
   * @param {number} facility
   * @param {number} location
   */
  objection(facility, location) {
    const { layout, pinned, draft } = this.version;
    const { facilities, locations } = this.problem;
    const placed = [
      [facility, location],
      [layout.indexOf(location), layout[facility]],
    ];
    for (const [who, at] of placed.filter(([who]) => who >= 0)) {
      const { name, forbidden } = facilities[who];
      const pin = pinned[who];
      if (pin === layout[who]) return `${name} is pinned to ${locations[pin]}`;
      if (forbidden.includes(at) || isForbidden(draft, name, locations[at])) {
        return `${name} is forbidden on ${locations[at]}`;
      }
    }
    return "";
  }

  /**
   * @param {number} facility
   * @param {number} location
   */
  move(facility, location) {
    return this.edit((draft) => {
      const objection = this.objection(facility, location);
      if (objection) throw new Error(`${objection}.`);
      const { layout } = this.version;
      const from = layout[facility];
      const swapped = layout.map((at) => (at === from ? location : at === location ? from : at));
      return { ...draft, assignment: assignmentOf(this.problem, swapped) };
    });
  }

  /** @param {number} facility */
  togglePin(facility) {
    return this.edit((draft) => {
      const { problem, version } = this;
      if (version.pinned[facility] !== null) return withPin(problem, draft, facility, null);
      const here = problem.locations[version.layout[facility]];
      const allowed = withForbidden(draft, problem.facilities[facility].name, here, false);
      return withPin(problem, allowed, facility, here);
    });
  }

  /** @param {number} facility Whether its block stands where it is fixed. */
  isFixed(facility) {
    return this.version.pinned[facility] === this.version.layout[facility];
  }

  /** @param {number} facility */
  toggleFixed(facility) {
    return this.edit((draft) => {
      const { problem, version } = this;
      if (version.pinned[facility] !== null) return withFixed(problem, draft, facility, null);
      const [block, ...more] = version.places?.[facility].parts ?? [];
      if (more.length) throw new Error("Only a rectangle can be fixed. Move it first, which makes it one.");
      return withFixed(problem, draft, facility, block);
    });
  }

  /** @param {Version | undefined} trial */
  tryOut(trial) {
    this.trial = trial;
    this.tell("trial");
  }

  /**
   * @param {number} facility
   * @param {number} location
   */
  toggleForbidden(facility, location) {
    return this.edit((draft) => {
      const { problem, version } = this;
      const [name, at] = [problem.facilities[facility].name, problem.locations[location]];
      const free = version.pinned[facility] === location ? withPin(problem, draft, facility, null) : draft;
      return withForbidden(free, name, at, !isForbidden(draft, name, at));
    });
  }

  /** @param {"past" | "future"} direction */
  travel(direction) {
    return this.#inTurn(async () => {
      const draft = this[direction].at(-1);
      if (!draft || this.search) return;
      const version = await this.assessed(draft);
      this[direction].pop();
      this[direction === "past" ? "future" : "past"].push(this.version.draft);
      await this.show(version);
    });
  }

  /** @param {number | undefined} facility */
  select(facility) {
    if (facility === this.selected) return;
    this.selected = facility;
    this.tell("selection");
  }

  async loadRuns() {
    /** @type {{jobs: JobLine[]}} */
    const { jobs } = await get(`/jobs?problemId=${this.problem.id}`);
    this.runs = jobs;
    if (!jobs.some(({ id }) => id === this.lastRun?.id)) this.lastRun = undefined;
    this.tell("runs", "search");
    await this.#findRun();
  }

  async #findRun() {
    const line = this.run || this.search ? undefined : this.runs.findLast((run) => this.#fits(run));
    if (!line) return;
    this.lastRun = await get(`/jobs/${line.id}`);
    this.tell("search");
  }
}

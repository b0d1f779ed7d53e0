// The start page: templates, files and how to read them, examples and earlier problems.
import { get, post, Refusal, send } from "../core/api.js";
import { button, byId, control, dialog, fill, html, table } from "../core/dom.js";
import { given, readerParameters, showFields } from "../core/parameters.js";
import { onServices, services } from "../core/services.js";
import { closeSession, openSession, withSession } from "../core/session.js";
import { capital, size, when } from "../core/words.js";
import { save } from "./downloads.js";
import { faultView } from "./fault.js";
import { showNotice } from "./frame.js";

/** @import { Problem, ProblemLine, Sample } from "../core/types.js" */

const RECENT = 12;
const EXCHANGED = ", matrices exchanged";
const fields = byId("settings-fields");
const settings = /** @type {HTMLDetailsElement} */ (byId("settings"));

/** @type {File[]} Copies of the last files, to read again with other settings. */
let files = [];
/** @type {string | undefined} The id of the problem that they became. */
let filesOf;
/** @type {ProblemLine | undefined} The problem whose data the next files replace. */
let replacing;

/** @param {Map<string, string>} [values] by default those that were given */
const showSettings = (values) => showFields(fields, readerParameters(), values);

/**
 * @param {string} setting
 * @param {string} value
 */
function readWith(setting, value) {
  showSettings(given(fields).set(setting, value));
  return openUpload("again");
}

/**
 * @param {() => Promise<Problem>} load
 * @param {string} what
 */
async function open(load, what) {
  byId("reading").textContent = `Reading ${what}…`;
  byId("fault").hidden = true;
  /** @type {Problem | undefined} */
  let problem;
  try {
    problem = await load();
    return await openSession(problem);
  } catch (error) {
    const details = error instanceof Refusal ? error.details : { detail: String(error) };
    fill(byId("fault"), ...faultView({ notes: problem?.notes, ...details }, readerParameters(), readWith));
    await showStart();
    byId("fault").hidden = false;
    byId("fault").scrollIntoView({ block: "nearest" });
    return undefined;
  } finally {
    byId("reading").textContent = "";
  }
}

/** @returns {Promise<Problem>} */
async function upload() {
  const limit = services.limits.uploadBytes;
  if (files.reduce((sum, file) => sum + file.size, 0) > limit) {
    throw new Refusal({
      detail: `this server takes at most ${limit >> 20} MB; start it with a larger --max-upload`,
    });
  }
  files = await Promise.all(files.map(async (file) => new File([await file.arrayBuffer()], file.name)));
  const form = new FormData();
  for (const file of files) form.append("file", file);
  const query = new URLSearchParams([...given(fields)].map(([name, value]) => [`read.${name}`, value]));
  return replacing
    ? (await send("PUT", `/problems/${replacing.id}?${query}`, form)).json()
    : post(`/problems?${query}`, form);
}

/** @param {string} what */
async function openUpload(what) {
  const session = await open(upload, what);
  filesOf = session?.problem.id;
  if (session && !replacing && session.runs.length === 0) await offerToReplace(session.problem);
  if (session) replacing = undefined;
}

/**
 * A new problem with the name of an earlier one is most often that one's file, changed.
 * @param {Problem} fresh
 */
async function offerToReplace(fresh) {
  /** @type {{problems: ProblemLine[]}} */
  const { problems } = await get("/problems");
  const earlier = problems.findLast(({ id, name }) => name === fresh.name && id !== fresh.id);
  if (!earlier || fresh.draft) return;
  const replace = async () => {
    /** @type {{jobs: unknown[]}} */
    const { jobs } = await get(`/jobs?problemId=${fresh.id}`);
    replacing = earlier;
    await openUpload("again");
    if (filesOf === earlier.id && jobs.length === 0) await send("DELETE", `/problems/${fresh.id}`);
  };
  showNotice(
    `Another “${fresh.name}” was read on ${when(earlier.created)}. `,
    button({ id: "replace-earlier" }, replace, "Replace its data, and keep its runs and rules"),
  );
}

/** @param {File[]} chosen */
function openFiles(chosen) {
  files = chosen;
  return openUpload(chosen.map((file) => file.name).join(", "));
}

/**
 * The dropped files, and those directly in a dropped folder.
 * @param {DataTransfer} transfer
 * @returns {Promise<File[]>}
 */
async function dropped(transfer) {
  const folder = transfer.items.length === 1 ? transfer.items[0].webkitGetAsEntry() : null;
  if (!folder?.isDirectory) return [...transfer.files];
  const reader = /** @type {FileSystemDirectoryEntry} */ (folder).createReader();
  /** @type {FileSystemEntry[]} */
  const entries = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
  const inside = /** @type {FileSystemFileEntry[]} */ (entries.filter((entry) => entry.isFile));
  return Promise.all(inside.map((entry) => new Promise((resolve, reject) => entry.file(resolve, reject))));
}

/** @param {string} id */
export const openKept = (id) => open(() => get(`/problems/${encodeURIComponent(id)}`), "the problem");

/**
 * Opens a copy in which flows and distances have changed places, which changes no cost.
 * @param {Problem} problem
 */
const openExchanged = ({ id, name }) =>
  open(async () => {
    /** @type {{flows: unknown, distances: unknown}} */
    const whole = await post(`/problems/${id}/convert`);
    const title = name.endsWith(EXCHANGED) ? name.slice(0, -EXCHANGED.length) : name + EXCHANGED;
    return post(`/problems?name=${encodeURIComponent(title)}`, {
      ...whole,
      flows: whole.distances,
      distances: whole.flows,
    });
  }, name);

/** @param {ProblemLine} problem */
async function forget({ id, name }) {
  if (!confirm(`Delete “${name}” and its runs from the server?`)) return;
  /** @type {{jobs: {id: string}[]}} */
  const { jobs } = await get(`/jobs?problemId=${id}`);
  for (const job of jobs) await send("DELETE", `/jobs/${job.id}`);
  await send("DELETE", `/problems/${id}`);
  await showStart();
}

export async function showStart() {
  closeSession();
  showNotice();
  history.replaceState(null, "", location.pathname);
  document.title = "Standort";
  byId("title").textContent = replacing ? `New data for ${replacing.name}` : "Plan a layout";
  byId("start").classList.toggle("replacing", replacing !== undefined);
  byId("read-again").hidden = files.length === 0;
  byId("size").textContent = "";
  for (const id of ["bench", "actions"]) byId(id).hidden = true;
  byId("start").hidden = false;
  /** @type {{problems: ProblemLine[]}} */
  const { problems } = await get("/problems");
  const rows = problems
    .toReversed()
    .slice(0, RECENT)
    .map((problem) => [
      button({ class: "link" }, () => openKept(problem.id), problem.name),
      size(problem),
      when(problem.created),
      button({ class: "link", "aria-label": `Delete ${problem.name}` }, () => forget(problem), "Delete"),
    ]);
  fill(byId("recent"), html("h2", {}, "Opened before"), table(["Problem", "Size", "Read", ""], rows));
  byId("recent").hidden = rows.length === 0;
}

/**
 * Settings that were meant for one set of files must not bend the next, unless it is their new edition.
 * @param {Problem} [problem] whose data the next files replace
 */
function expectFiles(problem) {
  replacing = problem;
  if (!problem || problem.id !== filesOf) files = [];
  showSettings(new Map(Object.entries(problem?.settings ?? {})));
  settings.open = given(fields).size > 0;
  byId("fault").hidden = true;
}

/** @param {Problem} problem */
export function changeReading(problem) {
  expectFiles(problem);
  settings.open = true;
  return showStart();
}

/**
 * @param {string} kind
 * @param {Sample[]} samples
 * @param {(sample: Sample) => unknown} pick
 */
const cards = (kind, samples, pick) =>
  samples.map((sample) =>
    button(
      { class: "card", id: `${kind}-${sample.id}` },
      () => pick(sample),
      html("b", {}, sample.title ?? capital(sample.id)),
      html("small", {}, sample.description),
    ),
  );

/** @param {Sample} template */
async function saveTemplate({ id }) {
  const name = await save(await send("GET", `/templates/${id}`));
  byId("reading").textContent =
    `Saved ${name}. Put your own rows in place of its examples, and drop it here.`;
}

onServices(() => {
  showSettings();
  fill(byId("templates"), ...cards("template", services.templates, saveTemplate));
  fill(
    byId("examples"),
    ...cards("example", services.examples, ({ id, title = id }) =>
      open(() => post(`/problems?example=${id}`), title),
    ),
  );
});

byId("choose").addEventListener("click", () => control("files").click());
byId("files").addEventListener("change", () => {
  const chosen = [...(control("files").files ?? [])];
  control("files").value = "";
  if (chosen.length) openFiles(chosen);
});
byId("settings-form").addEventListener("submit", (event) => {
  event.preventDefault();
  if (files.length) openUpload("again");
});
byId("open-another").addEventListener("click", () => {
  expectFiles();
  showStart();
});
byId("replace").onclick = withSession(({ problem }) => {
  expectFiles(problem);
  return showStart();
});
byId("keep-data").onclick = () => {
  const id = replacing?.id ?? "";
  replacing = undefined;
  return openKept(id);
};
byId("exchange").onclick = withSession(({ problem }) => openExchanged(problem));
addEventListener("dragover", (event) => {
  event.preventDefault();
  byId("drop").classList.add("over");
});
addEventListener("dragleave", () => byId("drop").classList.remove("over"));
addEventListener("drop", async (event) => {
  event.preventDefault();
  byId("drop").classList.remove("over");
  const chosen = event.dataTransfer ? await dropped(event.dataTransfer) : [];
  if (chosen.length === 0) return;
  if (byId("start").hidden) withSession(askWhatFor)(chosen);
  else await openFiles(chosen);
});

/**
 * @param {{problem: Problem}} session
 * @param {File[]} chosen files that were dropped on an open problem
 */
function askWhatFor({ problem }, chosen) {
  /** @param {Problem} [replaced] */
  const use = (replaced) => () => {
    expectFiles(replaced);
    return openFiles(chosen);
  };
  byId("drop-replace").onclick = use(problem);
  byId("drop-open").onclick = use();
  dialog("dropped").showModal();
}

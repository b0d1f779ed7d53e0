// Prints the report, and saves the layout on the floor or the problem in any running format.
import { Refusal, send } from "../core/api.js";
import { button, byId, dialog, fill, html } from "../core/dom.js";
import { services } from "../core/services.js";
import { withSession } from "../core/session.js";
import { capital } from "../core/words.js";
import { isOnCurve } from "../panel/curve.js";

/** @import { Session } from "../core/session.js" */
/** @import { Format } from "../core/types.js" */

/** The browser needs the data until it has written the file. */
const KEEP_MILLIS = 60_000;
/** These formats are offered before the others, the last one first. */
const FOR_PEOPLE = ["dxf", "svg", "xlsx", "html"];
/** QAPLIB's format for solutions has no place for blocks. */
const LOCATIONS_ONLY = "sln";

/**
 * @param {Response} response
 * @returns {Promise<string>} the file's name
 */
export async function save(response) {
  const name = decodeURIComponent(response.headers.get("Content-Disposition")?.split("UTF-8''").at(-1) ?? "");
  const href = URL.createObjectURL(new Blob([await response.blob()], { type: "application/octet-stream" }));
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MILLIS);
  return name;
}

/** @param {Promise<Response>} answer */
async function saveAndTell(answer) {
  try {
    const response = await answer;
    const notes = decodeURIComponent(response.headers.get("Standort-Notes") ?? "");
    fill(
      byId("download-note"),
      `Saved ${await save(response)}. `,
      html("span", { class: "bad" }, capital(notes)),
    );
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    fill(byId("download-note"), html("span", { class: "bad" }, capital(error.message)));
  }
}

/**
 * The layout on the floor. A run also has its progress, its bound and its curve to tell of.
 * @param {Session} session
 * @param {string} format
 */
function resultAs(session, format) {
  const { finder, run, path, version } = session;
  const query = new URLSearchParams({ format });
  if (finder) return send("GET", `/jobs/${finder.id}/result?${query}`);
  if (run && isOnCurve(session)) query.set("tradeoffOf", run.id);
  return send("POST", `${path}/evaluate?${query}`, version.draft);
}

/**
 * Opens the report in a tab and prints it, or saves it where the browser opens no tab. The tab
 * inherits this page's policy, which allows no style in markup, so the style is handed over apart.
 * @param {Session} session
 */
async function printReport(session) {
  await session.edits;
  const response = await resultAs(session, "html");
  const page = await response.clone().text();
  const style = /<style>(.*?)<\/style>/s;
  const tab = /** @type {(Window & typeof globalThis) | null} */ (
    open(URL.createObjectURL(new Blob([page.replace(style, "")], { type: "text/html;charset=utf-8" })))
  );
  if (!tab) await save(response);
  tab?.addEventListener("load", () => {
    const sheet = new tab.CSSStyleSheet();
    sheet.replaceSync(style.exec(page)?.[1] ?? "");
    tab.document.adoptedStyleSheets = [sheet];
    tab.print();
  });
}

/**
 * @param {string} kind
 * @param {Format[]} formats
 * @param {(format: string) => Promise<Response>} fetchAs
 */
const cards = (kind, formats, fetchAs) =>
  formats
    .toSorted((a, b) => FOR_PEOPLE.indexOf(b.name) - FOR_PEOPLE.indexOf(a.name))
    .map(({ name, description, extensions }) =>
      button(
        { class: "card", id: `download-${kind}-${name}` },
        () => saveAndTell(fetchAs(name)),
        html("b", {}, `.${extensions[0] ?? "zip"}`),
        // What follows a semicolon is advice for the command line.
        html("small", {}, capital(description.split(";")[0] || name)),
      ),
    );

/** @param {Session} session */
function showDownloads(session) {
  const { hall } = session.problem;
  const results = services.resultWriters.filter(({ name }) => !hall || name !== LOCATIONS_ONLY);
  const writers = services.problemWriters.filter(({ knowsHalls }) => !hall || knowsHalls);
  fill(
    byId("download-list"),
    html("h2", {}, "The layout on the floor"),
    ...cards("result", results, (format) => resultAs(session, format)),
    html("h2", {}, "The problem, with your rules and changes"),
    ...cards("problem", writers, (format) =>
      send("POST", `${session.path}/convert?${new URLSearchParams({ format })}`, session.version.draft),
    ),
  );
  fill(byId("download-note"));
  dialog("downloads").showModal();
}

byId("download").onclick = withSession(showDownloads);
byId("report").onclick = withSession(printReport);

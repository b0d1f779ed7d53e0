// Calls the HTTP API. A token travels only in the Authorization header, never in an address.
import { byId, control, dialog } from "./dom.js";

/** @import { Details, Job } from "./types.js" */

/** The server's problem details. */
export class Refusal extends Error {
  /** @param {Details} details */
  constructor(details) {
    super(details.detail);
    this.details = details;
  }
}

/** @type {Promise<void> | undefined} */
let asking;

/** @param {boolean} again */
function askForToken(again) {
  asking ??= new Promise((resolve) => {
    byId("sign-in-note").textContent = again
      ? "That token was not accepted."
      : "Whoever started it has the token.";
    dialog("sign-in").onclose = () => {
      asking = undefined;
      resolve();
    };
    byId("sign-in-form").onsubmit = (event) => {
      event.preventDefault();
      sessionStorage.setItem("token", control("token").value.trim());
      control("token").value = "";
      dialog("sign-in").close();
    };
    dialog("sign-in").showModal();
  });
  return asking;
}

/**
 * @param {string} method
 * @param {string} path
 * @param {object} [content] a form, or what is to be sent as JSON
 * @returns {Promise<Response>}
 */
export async function send(method, path, content) {
  const token = sessionStorage.getItem("token");
  const headers = new Headers(token ? { Authorization: `Bearer ${token}` } : {});
  const body = content instanceof FormData ? content : JSON.stringify(content);
  if (typeof body === "string") headers.set("Content-Type", "application/json");
  const response = await fetch(`api/v1${path}`, { method, headers, body }).catch(() => {
    throw new Refusal({ detail: "Standort does not answer. Is “standort serve” still running?" });
  });
  if (response.status === 401) {
    if (token === sessionStorage.getItem("token")) await askForToken(token !== null);
    return send(method, path, content);
  }
  if (!response.ok) {
    throw new Refusal(await response.json().catch(() => ({ detail: `the server said ${response.status}` })));
  }
  return response;
}

/**
 * @template T
 * @param {string} path
 * @returns {Promise<T>}
 */
export const get = async (path) => (await send("GET", path)).json();

/**
 * @template T
 * @param {string} path
 * @param {object} [content]
 * @returns {Promise<T>}
 */
export const post = async (path, content) => (await send("POST", path, content)).json();

/**
 * Follows a job's events until its stream ends. EventSource could not send the token.
 * @param {string} id
 * @param {(job: Job) => void} listener
 * @param {AbortSignal} signal ends the watching, not the job
 */
export async function watch(id, listener, signal) {
  const { body } = await send("GET", `/jobs/${id}/events`);
  const reader = body?.pipeThrough(new TextDecoderStream(), { signal }).getReader();
  let pending = "";
  for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
    const lines = (pending + chunk.value).split("\n");
    pending = lines.pop() ?? "";
    const latest = lines.findLast((line) => line.startsWith("data: "));
    if (latest) listener(JSON.parse(latest.slice("data: ".length)));
  }
}

/**
 * A task of which one call runs at a time. The calls that come in meanwhile become one, with the
 * last arguments.
 * @template {unknown[]} A
 * @param {(...values: A) => unknown} task
 * @returns {(...values: A) => Promise<unknown>}
 */
export function oneAtATime(task) {
  /** @type {Promise<unknown>} */
  let last = Promise.resolve();
  /** @type {A | undefined} */
  let waiting;
  const run = () => {
    const values = /** @type {A} */ (waiting);
    waiting = undefined;
    return task(...values);
  };
  return (...values) => {
    if (!waiting) last = last.then(run, run);
    waiting = values;
    return last;
  };
}

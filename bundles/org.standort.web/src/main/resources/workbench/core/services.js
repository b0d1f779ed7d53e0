// What the server runs. It is asked again and again, so that a new plug-in shows up by itself.
import { get } from "./api.js";

/** @import { Services } from "./types.js" */

const POLL_MILLIS = 2000;

/** @type {(() => void)[]} */
const listeners = [];

/** @type {Services} */
export let services = await get("/services");

/**
 * Calls the listener now, and after each change.
 * @param {() => void} listener
 */
export function onServices(listener) {
  listeners.push(listener);
  listener();
}

async function poll() {
  /** @type {Services} */
  const now = document.hidden ? services : await get("/services").catch(() => services);
  if (JSON.stringify(now) !== JSON.stringify(services)) {
    services = now;
    for (const listener of listeners) listener();
  }
  setTimeout(poll, POLL_MILLIS);
}

setTimeout(poll, POLL_MILLIS);

// The token, and calls to the HTTP API.

import { confirmed, toast } from "./dom.js";
import { state } from "./state.js";

export const token = () => sessionStorage.getItem("token") ?? "";

export const keepToken = (value) => sessionStorage.setItem("token", value);

/** Takes the token from the link's fragment, which no server sees, and clears the address bar anyway. */
export function takeTokenFromLink() {
  const given = new URLSearchParams(location.hash.slice(1)).get("token");
  if (given) {
    keepToken(given.replace(/[^!-~]/g, ""));
    history.replaceState(null, "", location.pathname);
  }
}

/** A failure whose message is written for the user. */
export class ApiError extends Error {}

export const path = (...parts) => parts.map((part) => `/${encodeURIComponent(part)}`).join("");

export const query = (keys) => `?${new URLSearchParams(keys)}`;

async function send(method, route, body) {
  const headers = { Authorization: `Bearer ${token()}`, "Content-Type": "application/json" };
  const response = await fetch(`api${route}`, { method, headers, body: JSON.stringify(body) }).catch(() => {
    throw new ApiError("The venue does not answer.");
  });
  const isJson = response.headers.get("Content-Type") === "application/json";
  const answer = response.status === 204 ? null : await (isJson ? response.json() : response.text());
  if (!response.ok) throw new ApiError((answer.detail ?? answer) || `The venue answered ${response.status}.`);
  return answer;
}

export const get = (route) => send("GET", route);

/** Changes something, unless the venue's data was replaced: an id on the page would then name another thing. */
export async function call(method, route, body) {
  const shown = state.venue?.identity;
  if ((await get("/console/venue")).identity !== shown) {
    dispatchEvent(new Event("outdated"));
    throw new ApiError("Nothing was done, because the venue has started again with other data.");
  }
  return send(method, route, body);
}

/** Makes a button's call. If there is a question, the user must agree first. */
export async function act(request, question) {
  if (!question || (await confirmed(question))) await attempt(() => call(...request));
}

/** Runs `work`, and tells the user if it fails for any reason. */
export async function attempt(work, tell = toast) {
  try {
    return await work();
  } catch (error) {
    if (error instanceof ApiError) return void tell(error.message);
    tell(`The console failed: ${error}`);
    throw error;
  }
}

/** Lets only one `work` run at a time. If a call comes while it runs, it runs once more afterwards. */
export function oneAtATime(work) {
  let running = false;
  let wanted = false;
  return async () => {
    wanted = true;
    if (running) return;
    running = true;
    try {
      while (wanted) {
        wanted = false;
        await attempt(work);
      }
    } finally {
      running = false;
    }
  };
}

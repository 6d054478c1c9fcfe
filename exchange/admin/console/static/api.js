// The token, and calls to the HTTP API.

import { toast } from "./dom.js";

export const token = () => sessionStorage.getItem("token") ?? "";

export const keepToken = (value) => sessionStorage.setItem("token", value);

/** A fragment is never sent to a server. It is taken off the address bar all the same. */
export function takeTokenFromLink() {
  const given = new URLSearchParams(location.hash.slice(1)).get("token");
  if (given) {
    keepToken(given.replace(/[^!-~]/g, ""));
    history.replaceState(null, "", location.pathname);
  }
}

export class Refusal extends Error {}

export const path = (...parts) => parts.map((part) => `/${encodeURIComponent(part)}`).join("");

export const query = (keys) => `?${new URLSearchParams(keys)}`;

export async function call(method, route, body) {
  const headers = { Authorization: `Bearer ${token()}`, "Content-Type": "application/json" };
  const response = await fetch(`api${route}`, { method, headers, body: JSON.stringify(body) }).catch(() => {
    throw new Refusal("The venue does not answer.");
  });
  const isJson = response.headers.get("Content-Type") === "application/json";
  const answer = response.status === 204 ? null : await (isJson ? response.json() : response.text());
  if (!response.ok) throw new Refusal(answer.detail ?? answer);
  return answer;
}

export const get = (route) => call("GET", route);

/** Runs `work`, and tells the user if the venue says no. */
export async function attempt(work, tell = toast) {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    tell(error.message);
  }
}

/** At most one `work` runs at a time; a call during it has it run once more. */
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

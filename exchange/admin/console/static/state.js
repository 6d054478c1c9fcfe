// What the panels share.

export const state = {
  venue: null, // how it is configured
  frame: null, // the latest from the WebSocket
  listing: sessionStorage.getItem("listing") ?? "",
};

export function chooseListing(key) {
  state.listing = key;
  sessionStorage.setItem("listing", key);
}

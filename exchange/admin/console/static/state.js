// What the panels share.

export const state = {
  venue: null, // the venue's settings
  frame: null, // the latest frame from the WebSocket
  listing: sessionStorage.getItem("listing") ?? "",
};

export function chooseListing(key) {
  state.listing = key;
  sessionStorage.setItem("listing", key);
}

// Runs in the page under `npm run dev`. The address holds what is on screen, so a reload comes back to it.
new EventSource("/changes").addEventListener("message", () => location.reload());

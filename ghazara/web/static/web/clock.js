// Counts down the seconds that the server says are left. It never reads the device's date, which
// may be wrong, and it decides nothing: at zero the server is asked.
"use strict";

(() => {
  const clock = document.getElementById("clock");
  if (!clock) return;
  const [ticking, face, warning] = [".ticking", "[role=timer]", "[role=alert]"].map((part) =>
    clock.querySelector(part),
  );
  const DAY = 86400;
  const SOON = 300;
  const RESYNC_MS = 120000;
  const arrived = performance.getEntriesByType("navigation")[0]?.responseStart ?? 0;
  let end = arrived + 1000 * clock.dataset.left;
  const WAITING_MS = 15000;
  const WAITS = 60;
  let ended = Number(clock.dataset.left) === 0;
  let waits = 0;

  function tick() {
    const left = Math.max(0, Math.ceil((end - performance.now()) / 1000));
    const two = (number) => String(Math.floor(number)).padStart(2, "0");
    ticking.hidden = left >= DAY;
    face.textContent = `${Math.floor(left / 3600)}:${two((left / 60) % 60)}:${two(left % 60)}`;
    const { over, now, soon } = clock.dataset;
    const words = left === 0 ? over : left < 60 ? now : left < SOON ? soon : "";
    if (warning.textContent !== words) warning.textContent = words;
    clock.classList.toggle("ending", left < SOON);
    if (left === 0 && !ended) {
      document.dispatchEvent(new Event("timeup"));
      resync();
    }
    if (left > 0 && left <= 3) document.dispatchEvent(new Event("lastseconds"));
    if (left > 0 && ended) {
      waits = 0;
      document.dispatchEvent(new Event("termschanged"));
    }
    ended = left === 0;
  }

  // A sleeping phone stops this page's own timer, and an instructor may grant more time.
  async function resync() {
    const fresh = await fetch(clock.dataset.source)
      .then((response) => (response.ok && !response.redirected ? response.json() : null))
      .catch(() => null);
    if (!fresh) return;
    clock.hidden = fresh.left === null;
    end = clock.hidden ? Infinity : performance.now() + 1000 * fresh.left;
    clock.querySelector(".until").textContent = fresh.until;
  }

  document.addEventListener("visibilitychange", () => document.hidden || resync());
  setInterval(() => document.hidden || ticking.hidden || ended || resync(), RESYNC_MS);
  // Minutes are most often given just after the time has ended.
  setInterval(() => ended && !document.hidden && waits++ < WAITS && resync(), WAITING_MS);
  setInterval(tick, 250);
  tick();
})();

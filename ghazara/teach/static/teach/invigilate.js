// Keeps the invigilator's list up to date. It leaves the ticks and the box of minutes alone.
"use strict";

(() => {
  const REFRESH_MS = 10000;
  const seats = document.getElementById("seats");
  let fetchedAt = performance.now();

  function tick() {
    const passed = Math.floor((performance.now() - fetchedAt) / 1000);
    const two = (number) => String(Math.floor(number)).padStart(2, "0");
    for (const face of seats.querySelectorAll('[data-seconds]:not([data-seconds=""])')) {
      const left = Math.max(0, face.dataset.seconds - passed);
      face.textContent = `${Math.floor(left / 3600)}:${two((left / 60) % 60)}:${two(left % 60)}`;
    }
  }

  async function refresh() {
    const text = await fetch(location.pathname, { signal: AbortSignal.timeout?.(REFRESH_MS) })
      .then((response) => (response.ok ? response.text() : ""))
      .catch(() => "");
    const page = new DOMParser().parseFromString(text, "text/html");
    const fresh = page.getElementById("seats");
    document.getElementById("unreached").hidden = Boolean(fresh);
    if (!fresh) return;
    fetchedAt = performance.now();
    for (const row of [...seats.rows]) if (!page.getElementById(row.id)) row.remove();
    document.getElementById("counts").replaceWith(page.getElementById("counts"));
    for (const row of [...fresh.rows]) {
      const shown = document.getElementById(row.id);
      if (!shown) seats.prepend(row);
      else row.querySelectorAll("td").forEach((cell, i) => shown.cells[i + 1].replaceWith(cell));
    }
  }

  setInterval(tick, 1000);
  setInterval(() => document.hidden || refresh(), REFRESH_MS);
  document.addEventListener("visibilitychange", () => document.hidden || refresh());
})();

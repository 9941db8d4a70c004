// Back fetches a page again, with a new token, and the browser fills in what was typed. Sent like
// that, a form would pass for a new one. So it names the token with which it was first sent.
"use strict";
{
  const FIRST = "first_token";
  const cameBack = performance.getEntriesByType("navigation")[0]?.type === "back_forward";

  for (const [index, form] of [...document.forms].entries()) {
    const field = (name) => form.querySelector(`input[name="${name}"]`);
    if (!field("csrfmiddlewaretoken")) continue;
    const key = `sent ${index} ${location.pathname}${location.search}`;
    // A new record's times start at the present, which will have moved on. A saved one's stay as served.
    const clocks = field("drawn_from") ? [] : [...form.querySelectorAll("[type=date], [type=time]")];

    form.addEventListener("submit", () => {
      const token = (field(FIRST) ?? field("csrfmiddlewaretoken")).value;
      const times = Object.fromEntries(clocks.map((box) => [box.name, box.value]));
      sessionStorage.setItem(key, JSON.stringify({ token, times }));
    });

    const sent = cameBack && JSON.parse(sessionStorage.getItem(key));
    if (!sent) continue;
    form.append(Object.assign(document.createElement("input"), { type: "hidden", name: FIRST, value: sent.token }));
    for (const box of clocks) box.value = sent.times[box.name] ?? box.value;
  }
}

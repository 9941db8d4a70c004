// Back fetches a page again, with a new token, and the browser fills in what was typed. Sent like
// that, a form would pass for a new one. So it names the token with which it was first sent.
"use strict";
{
  const FIRST = "first_token";
  const field = (form, name) => form.querySelector(`input[name="${name}"]`);
  const clocks = (form) => [...form.querySelectorAll("input[type=date], input[type=time]")];

  document.addEventListener("submit", ({ target: form }) => {
    const token = field(form, FIRST) ?? field(form, "csrfmiddlewaretoken");
    if (!token) return;
    // A new record's times start at the present, which will have moved on. A saved one's must not be put back.
    const times = field(form, "drawn_from") ? [] : clocks(form).map((box) => [box.name, box.value]);
    const sent = { form: [...document.forms].indexOf(form), token: token.value, times };
    history.replaceState({ ...history.state, sent }, "");
  });

  const sent = history.state?.sent;
  const form = sent && document.forms[sent.form];
  if (form?.method === "post" && performance.getEntriesByType("navigation")[0]?.type === "back_forward") {
    form.append(Object.assign(document.createElement("input"), { type: "hidden", name: FIRST, value: sent.token }));
    const times = new Map(sent.times);
    for (const box of clocks(form)) box.value = times.get(box.name) ?? box.value;
  }
}

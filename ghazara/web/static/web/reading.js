// Shows under each box how it will be read. The server does the reading, so that there is one reader.
"use strict";

{
  const sheet = document.getElementById("answers");
  const PAUSE_MS = 250;

  function choiceButton(input, choice) {
    const button = Object.assign(document.createElement("button"), { type: "button", dir: "ltr" });
    button.className = "choice";
    button.textContent = choice;
    button.addEventListener("click", () => {
      input.value = choice;
      input.focus();
      input.dispatchEvent(new Event("input", { bubbles: true }));
    });
    return button;
  }

  function show(input, { shown = "", error = "", choices = [] }) {
    const note = input.closest(".box").querySelector(".reading");
    note.querySelector(".read-as").hidden = !shown;
    note.querySelector("bdi").textContent = shown;
    const question = Object.assign(document.createElement("p"), { textContent: error });
    note.querySelector(".doubt").replaceChildren(question, ...choices.map((c) => choiceButton(input, c)));
  }

  async function readBox(input) {
    const text = input.value;
    // Whatever is cut off here is already far too long to be read.
    const query = new URLSearchParams({ unit: input.dataset.unit, text: text.slice(0, 300) });
    const reading = await fetch(`${sheet.dataset.reader}?${query}`)
      .then((response) => (response.ok ? response.json() : null))
      .catch(() => null);
    if (!reading || input.value !== text) return;
    show(input, reading);
    input.dispatchEvent(new CustomEvent("read", { bubbles: true, detail: { value: reading.value } }));
  }

  for (const input of sheet.querySelectorAll(".box input[data-unit]")) {
    let timer;
    input.addEventListener("input", () => {
      show(input, {});
      clearTimeout(timer);
      timer = setTimeout(readBox, PAUSE_MS, input);
    });
  }
}

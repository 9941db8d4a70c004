// Uploading a picture, and placing its labels. A label is a row of boxes like any other: its mark
// on the picture only reads those boxes and types in them.
"use strict";

(() => {
  const editor = document.getElementById("editor");
  const byId = (id) => document.getElementById(id);
  const mayWrite = () => !byId("draft").disabled;

  // The server does not know what these parts hold, so a refresh leaves them alone.
  const mayMorph = Idiomorph.defaults.callbacks.beforeNodeMorphed;
  Idiomorph.defaults.callbacks.beforeNodeMorphed = (old, fresh) => !old.hasAttribute?.("data-scripted") && mayMorph(old, fresh);

  let unsent = null; // the file, until the server has it or has refused it
  let request = null;

  function tell(state) {
    for (const line of byId("picture-upload").querySelectorAll("[data-when]")) line.hidden = line.dataset.when !== state;
  }

  function upload(file) {
    const panel = byId("picture-upload");
    request?.abort();
    unsent = file.size > Number(panel.dataset.most) ? null : file;
    tell(unsent ? "sending" : "large");
    panel.scrollIntoView({ block: "center" });
    if (!unsent) return;
    const bar = panel.querySelector("progress");
    bar.removeAttribute("value");
    request = new XMLHttpRequest();
    request.open("POST", panel.dataset.address);
    request.responseType = "json";
    request.setRequestHeader("Content-Type", "application/octet-stream");
    request.setRequestHeader("X-CSRFToken", outbox.token());
    request.upload.onprogress = ({ loaded, total }) => total && (bar.value = loaded / total);
    request.onerror = () => tell("offline");
    request.onload = ({ target: { status, response } }) => {
      if (!response) return tell([200, 403].includes(status) ? "logged-out" : "offline");
      unsent = null;
      panel.querySelector("[data-when=refused]").textContent = response.refusal ?? "";
      tell(response.refusal && "refused");
      if (response.picture) outbox.press("picture", "", response.picture);
    };
    request.send(file);
  }

  editor.addEventListener("change", ({ target }) => {
    if (target.id === "picture-next") chosen = target.value;
    if (target.id !== "picture-file" || !target.files.length) return;
    upload(target.files[0]);
    target.value = ""; // so that the same file can be chosen again
  });

  // Text that is copied from a document comes with a picture of itself, which is not what is meant.
  document.addEventListener("paste", (event) => {
    const [file] = event.clipboardData.files;
    const isText = event.clipboardData.getData("text").trim() && event.target.matches("input, textarea");
    if (!file || isText || !mayWrite()) return;
    event.preventDefault();
    upload(file);
  });

  for (const name of ["dragover", "dragleave", "drop"]) {
    document.addEventListener(name, (event) => {
      if (!event.dataTransfer.types.includes("Files")) return;
      event.preventDefault(); // or the browser would leave the draft, to show the file
      editor.classList.toggle("dropping", name === "dragover" && mayWrite());
      if (name === "drop" && event.dataTransfer.files.length && mayWrite()) upload(event.dataTransfer.files[0]);
    });
  }

  window.addEventListener("online", () => unsent && request.readyState === XMLHttpRequest.DONE && upload(unsent));
  window.addEventListener("beforeunload", (event) => unsent && event.preventDefault());

  let chosen = null; // what the next label shows, if its author has said
  let drag = null;

  const boxOf = (row, name) => byId(`${row}.${name}`);
  const within = (percent) => Math.min(Math.max(Math.round(percent * 10) / 10, 0), 100);
  const markOf = (row) => byId(`mark-${row}`);

  // In Latin or Arabic digits, as the server reads them.
  function placeOf(row) {
    return ["x", "y"].map((axis) => {
      const typed = boxOf(row, axis).value.replace(/[٠-٩۰-۹]/g, (digit) => digit.charCodeAt(0) % 16).replace(/[,٫]/, ".");
      return Number.isFinite(parseFloat(typed)) ? within(parseFloat(typed)) : 50;
    });
  }

  function placeAt(clientX, clientY) {
    const { left, top, width, height } = byId("picture-itself").getBoundingClientRect();
    return [within((100 * (clientX - left)) / width), within((100 * (clientY - top)) / height)];
  }

  function put(mark, [x, y]) {
    Object.assign(mark.style, { left: `${x}%`, top: `${y}%` });
  }

  function drawMarks() {
    const marks = byId("picture-marks");
    if (!marks) return;
    for (const mark of [...marks.children]) if (!byId(mark.dataset.row)) mark.remove();
    for (const { id: row } of byId("rows-labels").children) {
      const mark = markOf(row) ?? marks.appendChild(Object.assign(document.createElement("button"), { type: "button", id: `mark-${row}`, dir: "auto" }));
      mark.dataset.row = row;
      mark.textContent = [...byId(row).querySelectorAll(":is(.of-shows, .phrase) input")].map((box) => box.value.trim()).find(Boolean) ?? "…";
      if (mark !== drag?.mark) put(mark, placeOf(row));
    }
  }

  function fill(row, texts) {
    for (const [name, text] of Object.entries(texts)) {
      boxOf(row, name).value = text;
      boxOf(row, name).dispatchEvent(new Event("input", { bubbles: true }));
    }
  }

  function begin(row, [x, y]) {
    const next = byId("picture-next");
    const shows = next?.value ?? "";
    fill(row, { shows, x, y });
    // Without waiting for the server, since the next click may come first.
    const labelled = [...editor.querySelectorAll("#rows-labels .of-shows input")].map((box) => box.value);
    if (shows) next.value = [...next.options].find((option) => !labelled.includes(option.value))?.value ?? "";
    chosen = null;
    if (shows) markOf(row).focus();
    else byId(row).querySelector(".phrase input").focus();
  }

  editor.addEventListener("click", (event) => {
    const { target } = event;
    if (target.id === "picture-choose") byId("picture-file").click();
    else if (target.matches("[data-resends]") && unsent) upload(unsent);
    else if (target.id === "add-labels") begin(byId("rows-labels").lastElementChild.id, [50, 50]);
    else if (target.id === "picture-itself" && byId("add-labels") && mayWrite()) {
      const place = placeAt(event.clientX, event.clientY);
      begin(rows.add("labels").closest(".row").id, place);
    }
  });

  editor.addEventListener("pointerdown", ({ target: mark, pointerId, clientX, clientY, button }) => {
    if (!mark.matches("#picture-marks button") || button || !mayWrite()) return;
    const { left, top, width, height } = mark.getBoundingClientRect();
    drag = { mark, grip: [clientX - left - width / 2, clientY - top - height / 2] };
    mark.setPointerCapture(pointerId);
  });
  editor.addEventListener("pointermove", ({ clientX, clientY }) => {
    if (drag) put(drag.mark, (drag.place = placeAt(clientX - drag.grip[0], clientY - drag.grip[1])));
  });
  for (const name of ["pointerup", "pointercancel"]) {
    window.addEventListener(name, () => {
      const { mark, place } = drag ?? {};
      drag = null;
      if (place && name === "pointerup" && mark.isConnected) fill(mark.dataset.row, { x: place[0], y: place[1] });
      else if (place) drawMarks();
    });
  }

  editor.addEventListener("keydown", (event) => {
    if (!event.target.matches("#picture-marks button")) return;
    const { row } = event.target.dataset;
    const way = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[event.key];
    if (way) {
      const [x, y] = placeOf(row).map((percent, axis) => within(percent + way[axis] * (event.shiftKey ? 10 : 1)));
      fill(row, { x, y });
    } else if (["Delete", "Backspace"].includes(event.key)) byId(`remove-${row}`).click();
    else if (["Enter", " "].includes(event.key)) boxOf(row, "shows").focus();
    else return;
    event.preventDefault();
  });

  editor.addEventListener("input", drawMarks);
  window.addEventListener("click", drawMarks); // after a removed row has gone
  editor.addEventListener("htmx:afterSwap", () => {
    const next = byId("picture-next");
    if (next && [...next.options].some((option) => option.value === chosen)) next.value = chosen;
    drawMarks();
  });
  drawMarks();
})();

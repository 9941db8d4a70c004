// Moves the points of the two grade lines, and keeps them in step with their boxes. It never reads
// a box's text: the server does, and the box then announces the value in a "read" event.
"use strict";

(() => {
  const picture = document.querySelector("#drawing .profile");
  if (!picture) return;
  const [low, high, fine, top, bottom] = ["low", "high", "fine", "top", "bottom"].map(
    (name) => Number(picture.dataset[name]),
  );
  const REACH_PX = 26;
  const BIG_STEP = 20;
  const perPixel = (high - low) / (bottom - top);
  const readout = picture.querySelector(".readout");
  const within = (height) => Math.min(Math.max(height, low), high);
  const points = [...picture.querySelectorAll(".handle")].map((handle) => ({
    handle,
    slider: handle.querySelector("g"),
    box: document.getElementById(`answer-${handle.dataset.step}`),
    height: handle.dataset.height ? Number(handle.dataset.height) : null,
  }));
  let drag = null;

  function yOf({ height, handle }) {
    if (height === null) return Number(handle.dataset.parked);
    return top + (high - within(height)) / perPixel;
  }

  function centreOf(point) {
    const { x, y, width, height } = point.slider.firstChild.getBoundingClientRect();
    return [x + width / 2, y + height / 2];
  }

  function join(path) {
    const corners = points
      .filter((point) => point.handle.classList.contains(path.dataset.line))
      .map((point) => (point.height === null ? "" : `${point.handle.dataset.x} ${yOf(point)}`));
    const moves = [path.dataset.first, ...corners, path.dataset.last].map(
      (at, i, all) => at && (all[i - 1] ? "L" : "M") + at,
    );
    path.setAttribute("d", moves.join(""));
  }

  // Above the finger, and inside the picture.
  function tell(point) {
    const frame = picture.getBoundingClientRect();
    const y = yOf(point);
    readout.textContent = point.height === null ? "" : point.slider.getAttribute("aria-valuetext");
    readout.setAttribute("x", Math.min(centreOf(point)[0] - frame.x, frame.width - 36));
    readout.setAttribute("y", y < 56 ? y + 42 : y - 38);
  }

  function show(point, height) {
    const { handle, slider } = point;
    const { factor, unit } = handle.dataset;
    const placed = height !== null;
    point.height = height;
    handle.setAttribute("y", yOf(point));
    handle.classList.toggle("unplaced", !placed);
    handle.classList.toggle("beyond", placed && within(height) !== height);
    slider.setAttribute("aria-valuenow", within(height ?? low));
    const said = `${Number((height / factor).toPrecision(7))} ${unit}`;
    slider.setAttribute("aria-valuetext", placed ? said : picture.dataset.unplaced);
    picture.querySelectorAll("[data-line]").forEach(join);
  }

  function move(point, height) {
    if (point.box.readOnly) return;
    let text = "";
    if (height !== null) {
      const { factor } = point.handle.dataset;
      const steps = Math.round(height / fine);
      const kept = Math.min(Math.max(steps, Math.ceil(low / fine)), Math.floor(high / fine));
      const decimals = Math.max(0, Math.ceil(-Math.log10(fine / factor) - 1e-9));
      text = ((kept * fine) / factor).toFixed(decimals);
      height = text * factor;
    }
    show(point, height);
    tell(point);
    point.written = text;
    if (point.box.value === text) return;
    point.box.value = text;
    point.box.dispatchEvent(new Event("input", { bubbles: true }));
  }

  // The nearest knob, not the topmost: on a phone their targets overlap.
  function nearest({ clientX, clientY }) {
    let [found, least] = [null, REACH_PX];
    for (const point of points) {
      const [x, y] = centreOf(point);
      const distance = Math.hypot(x - clientX, y - clientY);
      if (distance < least) [found, least] = [point, distance];
    }
    return found;
  }

  picture.addEventListener("pointerdown", (event) => {
    const point = event.button === 0 && !drag && nearest(event);
    if (!point) return;
    event.preventDefault();
    drag = { point, pointer: event.pointerId, from: event.pageY, y: yOf(point) };
    picture.setPointerCapture(event.pointerId);
    point.slider.focus({ preventScroll: true });
  });
  picture.addEventListener("pointermove", (event) => {
    if (event.pointerId !== drag?.pointer) return;
    const moved = event.pageY - drag.from;
    // A tap that trembles places nothing.
    drag.begun ||= Math.abs(moved) >= (drag.point.height === null ? 5 : 1);
    if (drag.begun) move(drag.point, high - (drag.y + moved - top) * perPixel);
  });
  picture.addEventListener("lostpointercapture", (event) => {
    if (event.target === picture && event.pointerId === drag?.pointer) drag = null;
  });
  // Not every browser honours touch-action inside an SVG, and the rest of it must still scroll.
  picture.addEventListener("touchstart", (event) => drag && event.preventDefault(), {
    passive: false,
  });

  for (const point of points) {
    point.slider.addEventListener("keydown", (event) => {
      if (event.altKey || event.ctrlKey || event.metaKey) return;
      const step = fine * (event.shiftKey ? BIG_STEP : 1);
      const from = within(point.height ?? (low + high) / 2);
      const to = {
        ArrowUp: from + step,
        ArrowRight: from + step,
        ArrowDown: from - step,
        ArrowLeft: from - step,
        PageUp: from + fine * BIG_STEP,
        PageDown: from - fine * BIG_STEP,
        Home: low,
        End: high,
        Delete: null,
        Backspace: null,
      }[event.key];
      if (to === undefined) return;
      event.preventDefault();
      move(point, to);
    });
    point.slider.addEventListener("focus", () => tell(point));
    point.slider.addEventListener("blur", () => (readout.textContent = ""));
    point.box.addEventListener("read", ({ detail }) => {
      // A reading of what a drag wrote earlier may arrive after the point has moved on.
      if (point.box.value === point.written) return;
      point.written = undefined;
      show(point, detail.value);
    });
  }
})();

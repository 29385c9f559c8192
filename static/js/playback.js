// Sails each run's hull along its track, on the Plotly plot.

const PLAY_MS = 15000;
const box = document.querySelector(".playback");
const figure = box.parentElement.querySelector("figure");
const [button, slider, readout] = ["button", "input", "p"].map((name) => box.querySelector(name));
const { outline, boats } = JSON.parse(box.querySelector("script").textContent);
const end = Math.max(...boats.map(({ track }) => track.time_s.at(-1)));
const written = (value, decimals) =>
  value.toLocaleString(document.documentElement.lang, { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
let plot, hulls, playing;

function stateAt(track, time) {
  const found = track.time_s.findIndex((each) => each > time);
  const next = found < 1 ? track.time_s.length - 1 : found;
  const share = Math.min(1, (time - track.time_s[next - 1]) / (track.time_s[next] - track.time_s[next - 1])) || 0;
  const between = (values) => values[next - 1] + share * (values[next] - values[next - 1]);
  return Object.fromEntries(Object.entries(track).map(([name, values]) => [name, between(values)]));
}

function show() {
  const time = (end * slider.value) / slider.max;
  const states = boats.map(({ track }) => stateAt(track, time));
  const words = {
    time: written(time, 1),
    heading: written(states[0].heading_deg, 0),
    rudder: written(states[0].rudder_deg, 0),
    speed: written(states[0].speed_knots, 1),
  };
  readout.textContent = readout.dataset.pattern.replace(/\{(\w+)\}/g, (_, name) => words[name]);
  slider.setAttribute("aria-valuetext", readout.textContent);
  if (!plot) return;
  const corners = boats.map(({ length_m, breadth_m }, index) => {
    const { x_m, y_m, heading_deg } = states[index];
    const [cos, sin] = [Math.cos, Math.sin].map((of) => of((heading_deg * Math.PI) / 180));
    return outline.map(([x, y]) => ({
      ahead: x_m + x * length_m * cos - y * breadth_m * sin,
      across: y_m + x * length_m * sin + y * breadth_m * cos,
    }));
  });
  const [x, y] = ["across", "ahead"].map((name) => corners.map((hull) => hull.map((corner) => corner[name])));
  window.Plotly.restyle(plot, { x, y }, hulls);
}

function play(on) {
  cancelAnimationFrame(playing);
  playing = undefined;
  button.textContent = on ? button.dataset.pause : button.dataset.play;
  if (!on) return;
  const started = performance.now() - (PLAY_MS * (slider.value % slider.max)) / slider.max;
  const step = () => {
    slider.value = (slider.max * (performance.now() - started)) / PLAY_MS;
    show();
    if (Number(slider.value) < slider.max) playing = requestAnimationFrame(step);
    else play(false);
  };
  step();
}

const plotted = new Promise((resolve) => {
  figure.addEventListener("plotted", async ({ detail }) => {
    const style = { mode: "lines", fill: "toself", showlegend: false, hoverinfo: "skip", x: [], y: [] };
    hulls = boats.map((_, index) => detail.data.length + boats.length - 1 - index); // the newest on top
    const traces = boats.map(({ colour }) => ({ ...style, fillcolor: colour, line: { color: colour, width: 1 } }));
    await window.Plotly.addTraces(detail, traces.reverse());
    // Or the axes would follow the moving hull.
    const [across, ahead] = [detail.layout.xaxis.range, detail.layout.yaxis.range];
    await window.Plotly.relayout(detail, { "xaxis.range": [...across], "yaxis.range": [...ahead] });
    plot = detail;
    show();
    resolve();
  });
});

function needPlot() {
  if (!plot) figure.querySelector("button").click();
  return plotted;
}

button.addEventListener("click", () => needPlot().then(() => play(!playing)));
slider.addEventListener("input", () => {
  play(false);
  needPlot();
  show();
});
box.hidden = false;
show();

// Draws a rudder's solids with WebGL, to be turned by dragging or by the arrow keys.
// A solid is two rings of corners: x aft, y to starboard, z up.

const VERTEX = `
  attribute vec3 place, normal, colour; uniform mat3 turn; uniform vec2 fit; varying vec3 lit;
  void main() {
    vec3 seen = turn * place;
    gl_Position = vec4(seen.xy * fit, -0.5 * seen.z, 1.0);
    lit = colour * (0.58 + 0.5 * abs(dot(turn * normal, vec3(-0.36, 0.48, 0.8))));
  }`;
const FRAGMENT = "precision mediump float; varying vec3 lit; void main() { gl_FragColor = vec4(lit, 1.0); }";
const KEYS = { ArrowLeft: [0.15, 0], ArrowRight: [-0.15, 0], ArrowUp: [0, -0.15], ArrowDown: [0, 0.15] };

const minus = (a, b) => a.map((value, axis) => value - b[axis]);

function normalOf([a, b, c]) {
  const [u, v] = [minus(b, a), minus(c, a)];
  const cross = [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]];
  return cross.map((value) => value / (Math.hypot(...cross) || 1));
}

function trianglesOf([first, second]) {
  const sides = first.map((corner, at) => [first.at(at - 1), corner, second[at], second.at(at - 1)]);
  return [first, second, ...sides].flatMap((face) => face.slice(2).map((corner, at) => [face[0], face[at + 1], corner]));
}

// Nine numbers a corner, scaled into a sphere of radius 1.
function verticesOf(solids) {
  const corners = solids.flatMap((solid) => solid.rings.flat());
  const ranges = [0, 1, 2].map((axis) => corners.map((corner) => corner[axis]));
  const centre = ranges.map((values) => (Math.min(...values) + Math.max(...values)) / 2);
  const radius = Math.max(...corners.map((corner) => Math.hypot(...minus(corner, centre))));
  return new Float32Array(solids.flatMap(({ colour, rings }) => {
    const tint = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16) / 255);
    return trianglesOf(rings).flatMap((triangle) =>
      triangle.flatMap((corner) => [...minus(corner, centre).map((value) => value / radius), ...normalOf(triangle), ...tint]));
  }));
}

function programFor(gl) {
  const program = gl.createProgram();
  for (const [kind, source] of [[gl.VERTEX_SHADER, VERTEX], [gl.FRAGMENT_SHADER, FRAGMENT]]) {
    const shader = gl.createShader(kind);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  gl.useProgram(program);
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  ["place", "normal", "colour"].forEach((name, index) => {
    const attribute = gl.getAttribLocation(program, name);
    gl.enableVertexAttribArray(attribute);
    gl.vertexAttribPointer(attribute, 3, gl.FLOAT, false, 36, 12 * index);
  });
  gl.enable(gl.DEPTH_TEST);
  gl.clearColor(0.875, 0.945, 0.969, 1);
  return program;
}

async function start(figure) {
  const [picture, canvas, caption] = ["img", "canvas", "figcaption"].map((name) => figure.querySelector(name));
  const gl = canvas.getContext("webgl");
  const answer = gl && await fetch(figure.dataset.solids).catch(() => null);
  if (!answer?.ok) return;
  const { views } = await answer.json();
  const program = programFor(gl);
  let [round, up, count] = [0.6, 0.3, 0];

  function turnBy(across, down) {
    round += across;
    up = Math.max(-1.5, Math.min(1.5, up + down));
    const [sa, ca, sb, cb] = [Math.sin(round), Math.cos(round), Math.sin(up), Math.cos(up)];
    gl.uniformMatrix3fv(gl.getUniformLocation(program, "turn"), false, [ca, -sa * sb, sa * cb, sa, ca * sb, -ca * cb, 0, cb, sb]);
    gl.uniform2f(gl.getUniformLocation(program, "fit"), canvas.height / canvas.width, 1);
    gl.viewport(0, 0, canvas.width, canvas.height);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
    gl.drawArrays(gl.TRIANGLES, 0, count);
  }

  function show(view) {
    const vertices = verticesOf(view.solids);
    gl.bufferData(gl.ARRAY_BUFFER, vertices, gl.STATIC_DRAW);
    count = vertices.length / 9;
    turnBy(0, 0);
  }

  function reveal(turnable) {
    picture.hidden = turnable;
    canvas.hidden = caption.hidden = !turnable;
  }

  const first = views.find((view) => view.first) ?? views[0];
  for (const view of views.length > 1 ? views : []) {
    const choice = Object.assign(document.createElement("input"), { type: "radio", name: figure.dataset.solids, checked: view === first });
    choice.addEventListener("change", () => show(view));
    caption.querySelector(".choices").appendChild(document.createElement("label")).append(choice, view.label);
  }
  let held = null;
  canvas.addEventListener("pointerdown", (event) => {
    held = event;
    canvas.setPointerCapture(event.pointerId);
  });
  canvas.addEventListener("lostpointercapture", () => { held = null; });
  canvas.addEventListener("pointermove", (event) => {
    if (!held) return;
    turnBy((held.clientX - event.clientX) / 90, (event.clientY - held.clientY) / 90);
    held = event;
  });
  canvas.addEventListener("keydown", (event) => {
    if (!KEYS[event.key]) return;
    event.preventDefault();
    turnBy(...KEYS[event.key]);
  });
  canvas.addEventListener("webglcontextlost", () => reveal(false));
  // An upright swipe still scrolls the page.
  Object.assign(canvas.style, { display: "block", width: "100%", cursor: "grab", touchAction: "pan-y pinch-zoom", borderRadius: "10px" });
  Object.assign(canvas, { width: 1080, height: 990 });
  reveal(true);
  show(first);
}

const watcher = new IntersectionObserver((entries) => {
  for (const { target } of entries.filter((entry) => entry.isIntersecting)) {
    watcher.unobserve(target);
    start(target);
  }
});
document.querySelectorAll("[data-solids]").forEach((figure) => watcher.observe(figure));

// Lays Plotly over each server-drawn chart: by itself on a wide screen, on a tap on a phone.
// Charts that arrive later are found too. Each figure fires "plotted" when it is ready, with the plot as its detail.

const CONFIG = {
  responsive: true,
  displaylogo: false,
  showSendToCloud: false,
  displayModeBar: false,
  scrollZoom: false,
};
let loading;

function loadPlotly(address) {
  loading ??= new Promise((resolve, reject) => {
    const script = Object.assign(document.createElement("script"), { src: address, onload: resolve });
    script.onerror = () => {
      loading = undefined;
      reject(new Error("Plotly did not arrive"));
    };
    document.head.append(script);
  });
  return loading;
}

async function plot(figure) {
  const button = figure.querySelector("button");
  button.setAttribute("aria-busy", "true");
  try {
    await loadPlotly(figure.dataset.plotly);
  } catch {
    button.hidden = false;
    return;
  } finally {
    button.removeAttribute("aria-busy");
  }
  if (figure.querySelector(".plot")) return;
  const drawn = figure.querySelector(".drawn");
  const { data, layout } = JSON.parse(figure.querySelector("script").textContent);
  const live = Object.assign(document.createElement("div"), { className: "plot" });
  live.setAttribute("role", "group");
  live.setAttribute("aria-label", drawn.firstElementChild.getAttribute("aria-label"));
  live.style.height = `${Math.max(drawn.offsetHeight, 340)}px`;
  drawn.after(live);
  await window.Plotly.newPlot(live, data, layout, CONFIG);
  drawn.hidden = button.hidden = true;
  figure.dispatchEvent(new CustomEvent("plotted", { bubbles: true, detail: live }));
}

const whenSeen = new IntersectionObserver(
  (entries) => {
    for (const { target, isIntersecting } of entries) {
      if (!isIntersecting) continue;
      whenSeen.unobserve(target);
      plot(target);
    }
  },
  { rootMargin: "2000px" },
);

function offerPlots() {
  for (const figure of document.querySelectorAll("figure.chart:not([data-offered])")) {
    figure.dataset.offered = "";
    const button = figure.querySelector("button");
    button.addEventListener("click", () => plot(figure));
    if (matchMedia("(min-width: 800px)").matches && !navigator.connection?.saveData) whenSeen.observe(figure);
    else button.hidden = false;
  }
}

new MutationObserver(offerPlots).observe(document.body, { childList: true, subtree: true });
offerPlots();

// What every page gains from JavaScript. None of it is needed.

// A link to a field unfolds whatever hides it.
function reveal() {
  const target = document.getElementById(decodeURIComponent(location.hash.slice(1)));
  if (!target) return;
  for (let fold = target.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
  (target.closest(".field") ?? target).scrollIntoView();
  if (target.matches("input, select, textarea")) target.focus({ preventScroll: true });
}
addEventListener("hashchange", reveal);
reveal();

// On a phone the staff's menu scrolls sideways, and the open page may lie past its edge.
const open = document.querySelector(".subnav [aria-current]");
open?.parentElement.scrollTo({ left: open.offsetLeft - innerWidth / 3 });

// A form marked data-keep holds on to what was typed, through a lost connection or a reload, until the tab closes.
for (const form of document.querySelectorAll("form[data-keep]")) {
  const key = `typed:${location.pathname}`;
  const boxes = [...form.querySelectorAll("input[type=text], input[type=tel], textarea")];
  const kept = JSON.parse(sessionStorage.getItem(key) ?? "{}");
  if (boxes.every((box) => !box.value)) boxes.forEach((box) => (box.value = kept[box.name] ?? ""));
  form.addEventListener("input", () =>
    sessionStorage.setItem(key, JSON.stringify(Object.fromEntries(boxes.map((box) => [box.name, box.value])))),
  );
}
